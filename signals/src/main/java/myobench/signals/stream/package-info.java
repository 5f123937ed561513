/** Serves a signal over TCP, and defines the frames of that protocol. */
package myobench.signals.stream;
