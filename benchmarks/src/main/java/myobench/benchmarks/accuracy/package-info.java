/** Measures the manual's accuracy tables, and writes them into its pages. */
@NullMarked
package myobench.benchmarks.accuracy;

import org.jspecify.annotations.NullMarked;
