/** Virtual subjects, the plans of their recordings, and the truth behind each. */
package myobench.simulator;
