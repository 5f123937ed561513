package myobench.system.math;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The fast Fourier transform for convolutions, in single precision and for powers of four. The frequencies are left in
 * a shuffled order, which a product of spectra does not mind, and the inverse is not divided by the size.
 */
final class Fourier {
    private static final Map<Integer, Fourier> BY_SIZE = new ConcurrentHashMap<>();

    private final float[] cos;
    private final float[] sin;

    private Fourier(int size) {
        cos = new float[size];
        sin = new float[size];
        for (int i = 0; i < size; i++) {
            cos[i] = (float) Math.cos(2 * Math.PI * i / size);
            sin[i] = (float) Math.sin(2 * Math.PI * i / size);
        }
    }

    /** The smallest transform of at least this size. */
    static Fourier atLeast(int size) {
        int power = 16;
        while (power < size) {
            power *= 4;
        }
        return BY_SIZE.computeIfAbsent(power, Fourier::new);
    }

    int size() {
        return cos.length;
    }

    /** In place, by decimation in frequency. */
    void forward(float[] re, float[] im) {
        for (int quarter = size() / 4; quarter > 0; quarter /= 4) {
            int step = size() / 4 / quarter;
            for (int k = 0; k < quarter; k++) {
                split(re, im, k, quarter, k * step);
            }
        }
    }

    /** In place, by decimation in time. */
    void inverse(float[] re, float[] im) {
        for (int quarter = 1; quarter < size(); quarter *= 4) {
            int step = size() / 4 / quarter;
            for (int k = 0; k < quarter; k++) {
                join(re, im, k, quarter, k * step);
            }
        }
    }

    /** All butterflies of one stage that share an angle. */
    private void split(float[] re, float[] im, int first, int quarter, int angle) {
        for (int a = first; a < re.length; a += 4 * quarter) {
            int b = a + quarter;
            int c = b + quarter;
            int d = c + quarter;
            float sumRe = re[a] + re[c];
            float sumIm = im[a] + im[c];
            float gapRe = re[a] - re[c];
            float gapIm = im[a] - im[c];
            float oddRe = re[b] + re[d];
            float oddIm = im[b] + im[d];
            float turnedRe = im[b] - im[d];
            float turnedIm = re[d] - re[b];
            re[a] = sumRe + oddRe;
            im[a] = sumIm + oddIm;
            putTurned(re, im, b, gapRe + turnedRe, gapIm + turnedIm, angle);
            putTurned(re, im, c, sumRe - oddRe, sumIm - oddIm, 2 * angle);
            putTurned(re, im, d, gapRe - turnedRe, gapIm - turnedIm, 3 * angle);
        }
    }

    private void putTurned(float[] re, float[] im, int at, float x, float y, int angle) {
        re[at] = x * cos[angle] + y * sin[angle];
        im[at] = y * cos[angle] - x * sin[angle];
    }

    private void join(float[] re, float[] im, int first, int quarter, int angle) {
        for (int a = first; a < re.length; a += 4 * quarter) {
            int b = a + quarter;
            int c = b + quarter;
            int d = c + quarter;
            float bRe = re[b] * cos[angle] - im[b] * sin[angle];
            float bIm = im[b] * cos[angle] + re[b] * sin[angle];
            float cRe = re[c] * cos[2 * angle] - im[c] * sin[2 * angle];
            float cIm = im[c] * cos[2 * angle] + re[c] * sin[2 * angle];
            float dRe = re[d] * cos[3 * angle] - im[d] * sin[3 * angle];
            float dIm = im[d] * cos[3 * angle] + re[d] * sin[3 * angle];
            float aRe = re[a];
            float aIm = im[a];
            re[a] = aRe + cRe + (bRe + dRe);
            im[a] = aIm + cIm + (bIm + dIm);
            re[b] = aRe - cRe - (bIm - dIm);
            im[b] = aIm - cIm + (bRe - dRe);
            re[c] = aRe + cRe - (bRe + dRe);
            im[c] = aIm + cIm - (bIm + dIm);
            re[d] = aRe - cRe + (bIm - dIm);
            im[d] = aIm - cIm - (bRe - dRe);
        }
    }
}
