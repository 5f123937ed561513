/** Outcomes, and their HTML, JSON, JUnit XML and charts. */
package myobench.reports;
