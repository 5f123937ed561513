/** Reads BrainVision: a header, its markers and its samples. */
package myobench.signals.format.brainvision;
