/** What the papers' experiments share: their measurements, and trials held in memory. */
package myobench.papers;
