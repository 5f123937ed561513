package myobench.hardware.bench;

import java.util.Arrays;
import myobench.hardware.amplifier.Batch;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.DeviceException;

/** Everything that one start of the amplifier has delivered, in memory, with each sample's time of arrival. */
final class CaptureBuffer {
    private final Capture capture;
    private final Specification specification;
    private final double[][] channels;
    private double[] arrivalsS = new double[0];
    private int size;

    CaptureBuffer(Capture capture, Specification specification) {
        this.capture = capture;
        this.specification = specification;
        channels = new double[specification.inputs().size()][0];
    }

    int size() {
        return size;
    }

    /** Reads on until it has this many samples. */
    void fillTo(double samples) {
        while (size < samples) {
            Batch batch = capture.nextBatch();
            if (batch == null) {
                throw new DeviceException("interrupted; the amplifier is stopped, and nothing was measured");
            }
            append(batch);
        }
    }

    /** In microvolts or counts, either side of the converter's middle. */
    double[] signal(int input) {
        return Arrays.copyOf(channels[specification.inputs().indexOf(input)], size);
    }

    /** NaN for a sample that was lost. */
    double[] arrivalsS() {
        return Arrays.copyOf(arrivalsS, size);
    }

    private void append(Batch batch) {
        int end = size + batch.counts().samples();
        if (end > arrivalsS.length) {
            arrivalsS = Arrays.copyOf(arrivalsS, end + end / 2);
            Arrays.setAll(channels, c -> Arrays.copyOf(channels[c], arrivalsS.length));
        }
        Arrays.fill(arrivalsS, size, end, batch.held() ? Double.NaN : batch.arrivalS());
        for (int c = 0; c < channels.length; c++) {
            Scale scale = specification.scales().get(c);
            for (int i = size; i < end; i++) {
                channels[c][i] = scale.fromZero(batch.counts().get(i - size, c));
            }
        }
        size = end;
    }
}
