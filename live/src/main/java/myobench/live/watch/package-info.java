/** One run of {@code myobench watch}: reading, pausing and recording. */
package myobench.live.watch;
