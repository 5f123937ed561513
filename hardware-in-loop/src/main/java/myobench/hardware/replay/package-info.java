/** Plays a recording through an amplifier, and compares the captured signal with the original. */
package myobench.hardware.replay;
