/** Naik and Kumar: four ways to unmix. */
package myobench.papers.unmixing;
