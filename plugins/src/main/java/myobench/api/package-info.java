/**
 * The only Java types that myobench promises to keep. Implement {@link myobench.api.Recognizer} or {@link
 * myobench.api.Decomposer}, and test it with {@link myobench.api.Myobench}. Samples have one row for each instant and
 * one column for each channel, in microvolts where the unit is known. The arrays are yours to keep or change.
 */
package myobench.api;
