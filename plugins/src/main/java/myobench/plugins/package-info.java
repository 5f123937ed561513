/** Adapts users' programs and jars to the system's own interfaces. */
package myobench.plugins;
