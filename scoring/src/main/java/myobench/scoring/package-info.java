/** Metrics, the observations that are scored, and the measurements, intervals and limits made of them. */
package myobench.scoring;
