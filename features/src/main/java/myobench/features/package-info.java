/** Gherkin steps, and how a feature becomes runs and checks. */
package myobench.features;
