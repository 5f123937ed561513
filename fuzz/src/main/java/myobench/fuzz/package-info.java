/** Jazzer on the parsers that we wrote. */
@NullMarked
package myobench.fuzz;

import org.jspecify.annotations.NullMarked;
