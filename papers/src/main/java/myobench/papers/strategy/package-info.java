/** Han and Jo: accuracy across efforts, and muscle strategies. */
package myobench.papers.strategy;
