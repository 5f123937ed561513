/** Blocks of samples, the sources that stream them, their spectra, and seeded random numbers. */
package myobench.signals;
