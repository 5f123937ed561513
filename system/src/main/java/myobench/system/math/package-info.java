/** Arithmetic and statistics on vectors, matrices and sampled waves. It uses nothing else of this module. */
package myobench.system.math;
