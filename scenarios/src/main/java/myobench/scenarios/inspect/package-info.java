/** Describes any recording. */
package myobench.scenarios.inspect;
