/** The interfaces of a recognizer, with its settings, its training trials and its decisions. */
package myobench.system;
