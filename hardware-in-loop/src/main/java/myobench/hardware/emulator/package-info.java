/** An emulated signal generator, wiring and amplifier, with faults that can be planted in them. */
package myobench.hardware.emulator;
