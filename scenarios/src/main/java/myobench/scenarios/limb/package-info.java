/** Figures of the simulated limb and its sensors. */
package myobench.scenarios.limb;
