/** Divides trials between training and testing, for labels and targets alike. */
package myobench.scenarios.protocol;
