/** Reads and writes recordings: text, EDF, WFDB, MAT, NPY and WAV files, and a signal served over TCP. */
package myobench.signals.format;
