/** Records an amplifier to a BDF or CSV file. */
package myobench.hardware.capture;
