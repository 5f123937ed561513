/** The causal filters in front of an EMG recognizer: anti-aliasing, decimation and a high-pass. */
package myobench.system.acquisition;
