/** Many runs of one scenario: sweeps, limits and robustness. */
package myobench.scenarios.sweep;
