/** Puts noise and faults into real recordings. */
package myobench.scenarios.perturb;
