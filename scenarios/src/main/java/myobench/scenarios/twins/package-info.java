/** Fits virtual twins to the people of a data set, from the statistics of their signals. */
package myobench.scenarios.twins;
