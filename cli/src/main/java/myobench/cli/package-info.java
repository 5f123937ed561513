/** The command line, with a class for each command. */
package myobench.cli;
