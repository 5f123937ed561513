/** Writes simulated recordings with their truth. */
package myobench.scenarios.export;
