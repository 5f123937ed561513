/** Describes a simulated EEG. */
package myobench.scenarios.eeg;
