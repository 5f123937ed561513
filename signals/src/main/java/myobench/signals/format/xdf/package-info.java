/** Reads XDF, the format in which Lab Streaming Layer is recorded. */
package myobench.signals.format.xdf;
