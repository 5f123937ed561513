/** Noise, faults and the amplifier: everything between the skin and the stored samples. */
package myobench.simulator.noise;
