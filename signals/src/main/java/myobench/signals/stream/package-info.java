/** Serves a signal over TCP at the pace of a clock, and defines the frames of that protocol. */
package myobench.signals.stream;
