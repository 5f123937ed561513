/** Runs decomposers, and reports their units. */
package myobench.scenarios.units;
