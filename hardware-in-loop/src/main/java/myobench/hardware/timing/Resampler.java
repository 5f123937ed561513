package myobench.hardware.timing;

/** Reads a signal between its samples, through a windowed sinc. It is flat up to 0.42 of the lower of the two rates. */
public final class Resampler {
    private static final int ZERO_CROSSINGS = 20;
    private static final int PHASES = 2048;

    private final int half;
    private final float[][] kernels;

    /** {@code step} is about the number of input samples for each output sample. */
    public Resampler(double step) {
        double stretch = Math.max(1, step);
        half = (int) Math.ceil(ZERO_CROSSINGS * stretch);
        kernels = new float[(int) Math.ceil(PHASES / stretch) + 1][2 * half];
        for (int phase = 0; phase < kernels.length; phase++) {
            for (int tap = 0; tap < 2 * half; tap++) {
                double distance = tap - (half - 1) - phase / (kernels.length - 1.0);
                double angle = Math.PI * distance / half;
                double blackman = 0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle);
                double x = Math.PI * distance / stretch;
                kernels[phase][tap] = (float) (blackman * (x == 0 ? 1 : Math.sin(x) / x) / stretch);
            }
        }
    }

    /** The signal at {@code first}, {@code first + step} and so on, in samples. Beyond its ends it is zero. */
    public double[] read(double[] signal, double first, double step, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            double position = first + i * step;
            int whole = (int) Math.floor(position);
            float[] kernel = kernels[(int) ((position - whole) * (kernels.length - 1) + 0.5)];
            int start = whole - (half - 1);
            int end = Math.min(kernel.length, signal.length - start);
            double sum = 0;
            for (int tap = Math.max(0, -start); tap < end; tap++) {
                sum += kernel[tap] * signal[start + tap];
            }
            values[i] = sum;
        }
        return values;
    }
}
