package myobench.hardware.amplifier;

/** Samples that were lost. {@code atSample} is the first of them, counted from 0. */
public record Gap(long atSample, long samples) {}
