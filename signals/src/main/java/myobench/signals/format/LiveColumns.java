package myobench.signals.format;

/** A stream that arrives at its sender's pace. Samples that were lost repeat the last one, in blocks of their own. */
public interface LiveColumns extends Columns {
    /** How many were lost so far. A gap counts in full from its first block. */
    long lostSamples();
}
