/** EEG: generators in the brain, artefacts, and their potentials on the scalp. */
package myobench.simulator.head;
