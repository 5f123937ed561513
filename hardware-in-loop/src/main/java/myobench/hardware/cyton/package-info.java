/** The driver, frame decoder and emulated firmware of the OpenBCI Cyton. */
package myobench.hardware.cyton;
