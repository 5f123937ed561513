/** The one declaration of each measurement. */
package myobench.scoring.metrics;
