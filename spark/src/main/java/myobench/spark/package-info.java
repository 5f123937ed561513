/** Sweeps on Apache Spark. */
@NullMarked
package myobench.spark;

import org.jspecify.annotations.NullMarked;
