/** Scores a log of decisions and commands against the true gestures. */
package myobench.scoring.gestures;
