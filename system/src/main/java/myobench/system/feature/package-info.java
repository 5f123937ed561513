/** Cuts a signal into windows, and computes their features in time and in frequency. */
package myobench.system.feature;
