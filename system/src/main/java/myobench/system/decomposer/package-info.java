/** The interface of a decomposer, its input and its result, and the steps that all decomposers share. */
package myobench.system.decomposer;
