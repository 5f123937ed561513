/** The driver, frame decoder and emulated firmware of the BITalino. */
package myobench.hardware.bitalino;
