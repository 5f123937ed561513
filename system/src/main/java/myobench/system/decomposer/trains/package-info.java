/** Finds, refines and subtracts trains of firings by template matching, for any decomposer. */
package myobench.system.decomposer.trains;
