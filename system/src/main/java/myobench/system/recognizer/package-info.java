/** What the built-in recognizers share. Each of them has a package below this one. */
package myobench.system.recognizer;
