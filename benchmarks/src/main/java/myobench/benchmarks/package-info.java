/** Speed and memory against their targets. Nothing here is in the product. */
@NullMarked
package myobench.benchmarks;

import org.jspecify.annotations.NullMarked;
