/** The statistics that tell real EMG from simulated. */
package myobench.scenarios.realism;
