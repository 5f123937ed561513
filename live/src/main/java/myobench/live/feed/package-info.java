/** A running signal from any source, with its losses, and the threads that work on it. */
package myobench.live.feed;
