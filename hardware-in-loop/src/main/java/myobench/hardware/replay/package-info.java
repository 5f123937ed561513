/** Plays a recording through an amplifier and compares what comes back, or into a finished controller. */
package myobench.hardware.replay;
