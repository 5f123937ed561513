/** The driver, frame decoder and emulated firmware of the Backyard Brains SpikerShield. */
package myobench.hardware.spikershield;
