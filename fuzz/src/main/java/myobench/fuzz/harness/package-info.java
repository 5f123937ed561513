/** The interface of a fuzzing target, and the valid inputs that targets start from. */
@NullMarked
package myobench.fuzz.harness;

import org.jspecify.annotations.NullMarked;
