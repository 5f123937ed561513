/** Fukuda, Arita and Tsuji: the direction error of the pointer. */
package myobench.papers.pointer;
