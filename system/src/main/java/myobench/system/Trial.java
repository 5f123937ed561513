package myobench.system;

import myobench.signals.Block;

/** One labelled example: all that a recognizer ever learns from. */
public record Trial(String label, Block samples) {}
