/** Wheeler, Chang and Knuth: moving averages against motor units. */
package myobench.papers.streams;
