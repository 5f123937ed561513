/** Recognizers of motor EEG: CSP, the algorithms of Trejo and others, and fusion with EMG. */
package myobench.system.recognizer.eeg;
