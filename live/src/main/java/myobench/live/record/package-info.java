/** Writes a running signal to a file that can be read whenever the recording ends. */
package myobench.live.record;
