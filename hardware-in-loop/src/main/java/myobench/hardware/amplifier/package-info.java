/** The interfaces of an amplifier, its driver and its firmware, and the capture of its samples. */
package myobench.hardware.amplifier;
