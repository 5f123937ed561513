/** A scenario, its keys and subjects, and the runner that hands it to the studies. */
package myobench.scenarios;
