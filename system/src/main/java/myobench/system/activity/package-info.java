/** Detects the firings of known motor units in a running signal, as an input to a recognizer. */
package myobench.system.activity;
