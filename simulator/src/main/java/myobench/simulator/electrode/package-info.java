/** Electrodes: their kinds, where they sit, and how they shift. */
package myobench.simulator.electrode;
