/** Lab Streaming Layer (LSL) through its own library, liblsl, which is loaded only when a stream is asked for. */
package myobench.signals.lsl;
