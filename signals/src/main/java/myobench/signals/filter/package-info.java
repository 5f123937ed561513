/** IIR filters, fractional delays and resampling. */
package myobench.signals.filter;
