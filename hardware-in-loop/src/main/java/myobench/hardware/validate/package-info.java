/** Measures an amplifier with test signals, and checks the results against limits. */
package myobench.hardware.validate;
