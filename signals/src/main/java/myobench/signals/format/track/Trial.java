package myobench.signals.format.track;

/**
 * One of the trials that a file holds apart, and that are read end to end.
 *
 * @param first its first sample, from 0
 * @param label empty if the file gives none
 */
public record Trial(long first, long samples, String label) {}
