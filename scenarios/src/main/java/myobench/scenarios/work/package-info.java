/** Threads and progress. */
package myobench.scenarios.work;
