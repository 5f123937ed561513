/** Describes the signal of a steady contraction. */
package myobench.scenarios.contraction;
