/** Opens sound cards, and uses their inputs as an amplifier. */
package myobench.hardware.sound;
