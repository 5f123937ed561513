/** Trejo and others: their algorithms side by side, and control runs. */
package myobench.papers.eeg;
