package myobench.signals.format;

/** The two widths of the European Data Format. */
public enum EdfKind {
    /** 16 bits. */
    EDF(2, "0       "),
    /** BioSemi's 24 bits. */
    BDF(3, "\u00FFBIOSEMI");

    final int sampleBytes;
    final String magic;

    EdfKind(int sampleBytes, String magic) {
        this.sampleBytes = sampleBytes;
        this.magic = magic;
    }

    public int highestCount() {
        return (1 << (8 * sampleBytes - 1)) - 1;
    }

    int lowestCount() {
        return -highestCount() - 1;
    }

    String annotationLabel() {
        return name() + " Annotations";
    }
}
