package myobench.signals;

/** A note on a recording's clock, which starts at its first sample. An instant has a duration of zero. */
public record Annotation(double startS, double durationS, String text) {}
