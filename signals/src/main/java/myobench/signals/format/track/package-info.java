/** What the readers of binary files share: channels that are read by position, in bounded memory. */
package myobench.signals.format.track;
