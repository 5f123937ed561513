/** Data sets: manifests, their rows, and the trials cut from recordings. */
package myobench.scenarios.data;
