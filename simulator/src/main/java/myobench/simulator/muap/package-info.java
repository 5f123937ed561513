/** Motor-unit action potentials, and their sum at given firings. */
package myobench.simulator.muap;
