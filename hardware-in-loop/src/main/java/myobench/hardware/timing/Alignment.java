package myobench.hardware.timing;

/**
 * Where a stimulus lies in a capture.
 *
 * @param origin the sample, with its fraction, at which the stimulus began
 * @param rateHz the samples captured in one of the output's seconds
 * @param syncAmplitude how large the sync pattern came out
 */
public record Alignment(double origin, double rateHz, double syncAmplitude) {
    public double sampleAt(double stimulusS) {
        return origin + stimulusS * rateHz;
    }

    public double timeAt(double sample) {
        return (sample - origin) / rateHz;
    }
}
