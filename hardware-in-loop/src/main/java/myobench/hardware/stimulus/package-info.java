/** Outputs that play a stimulus: a SCPI generator, a sound card or a WAV file. */
package myobench.hardware.stimulus;
