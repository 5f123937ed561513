/** The regression gate, and the stored results that it reads. */
package myobench.scenarios.gate;
