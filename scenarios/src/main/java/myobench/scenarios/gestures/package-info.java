/** Divides trials into folds, runs a system on them, and reports its scores. */
package myobench.scenarios.gestures;
