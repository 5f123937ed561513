/** Aligns a capture with its stimulus, from a chirp at each end. */
package myobench.hardware.timing;
