package myobench.signals.filter;

import java.util.List;
import java.util.stream.IntStream;
import uk.me.berndporr.iirj.Butterworth;

/** A second-order section: {@code (b0 + b1/z + b2/z^2) / (1 + a1/z + a2/z^2)}. */
public record Biquad(double b0, double b1, double b2, double a1, double a2) {
    /** Second-order Butterworth. */
    public static Biquad highPass(double rateHz, double cornerHz) {
        Butterworth design = new Butterworth();
        design.highPass(2, rateHz, cornerHz);
        return of(design);
    }

    /** Second-order Butterworth. */
    public static Biquad lowPass(double rateHz, double cornerHz) {
        Butterworth design = new Butterworth();
        design.lowPass(2, rateHz, cornerHz);
        return of(design);
    }

    /** A gain of 1 well below the corner and of {@code gainDb} well above it: Butterworth zeros over Butterworth poles. */
    public static Biquad highShelf(double rateHz, double cornerHz, double gainDb) {
        double corner = Math.tan(Math.PI * cornerHz / rateHz);
        double ratio = Math.pow(10, gainDb / 80);
        double[] zeros = butterworth(corner / ratio);
        double[] poles = butterworth(corner * ratio);
        return new Biquad(
                zeros[0] / poles[0],
                zeros[1] / poles[0],
                zeros[2] / poles[0],
                poles[1] / poles[0],
                poles[2] / poles[0]);
    }

    /** The sections of a Butterworth band-pass with {@code order} poles at each edge. */
    public static List<Biquad> bandPass(int order, double rateHz, double lowHz, double highHz) {
        Butterworth design = new Butterworth();
        design.bandPass(order, rateHz, (lowHz + highHz) / 2, highHz - lowHz);
        return sections(design);
    }

    /** The sections of a Butterworth low-pass. */
    public static List<Biquad> lowPass(int order, double rateHz, double cornerHz) {
        Butterworth design = new Butterworth();
        design.lowPass(order, rateHz, cornerHz);
        return sections(design);
    }

    /** The bilinear transform of the analogue {@code (n1 s + n0) / (d1 s + d0)}, with s in radians a second. */
    public static Biquad firstOrder(double rateHz, double n1, double n0, double d1, double d0) {
        double k = 2 * rateHz;
        double scale = d1 * k + d0;
        return new Biquad((n1 * k + n0) / scale, (n0 - n1 * k) / scale, 0, (d0 - d1 * k) / scale, 0);
    }

    /** The power gain at a frequency given as a share of the sample rate. */
    public double powerGain(double cyclesPerSample) {
        return power(b0, b1, b2, cyclesPerSample) / power(1, a1, a2, cyclesPerSample);
    }

    /** The bilinear transform of {@code 1 + sqrt(2) s/w + (s/w)^2}, without its denominator. */
    private static double[] butterworth(double w) {
        double square = 1 / (w * w);
        return new double[] {1 + Math.sqrt(2) / w + square, 2 - 2 * square, 1 - Math.sqrt(2) / w + square};
    }

    private static double power(double c0, double c1, double c2, double cyclesPerSample) {
        double angle = 2 * Math.PI * cyclesPerSample;
        double real = c1 + (c0 + c2) * Math.cos(angle);
        double imaginary = (c0 - c2) * Math.sin(angle);
        return real * real + imaginary * imaginary;
    }

    private static Biquad of(Butterworth design) {
        return of(design.getBiquad(0));
    }

    private static List<Biquad> sections(Butterworth design) {
        return IntStream.range(0, design.getNumBiquads())
                .mapToObj(i -> of(design.getBiquad(i)))
                .toList();
    }

    private static Biquad of(uk.me.berndporr.iirj.Biquad section) {
        double a0 = section.getA0();
        return new Biquad(
                section.getB0() / a0,
                section.getB1() / a0,
                section.getB2() / a0,
                section.getA1() / a0,
                section.getA2() / a0);
    }
}
