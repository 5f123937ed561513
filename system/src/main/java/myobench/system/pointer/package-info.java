/** Continuous control of a pointer from the outputs of an LLGMN. */
package myobench.system.pointer;
