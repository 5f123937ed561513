/** Motor neuron pools: recruitment, firing, force and fatigue. */
package myobench.simulator.neuron;
