package myobench.simulator.noise;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.simulator.electrode.Channels;

/** The leads from electrodes to amplifier: they couple into their neighbours, and may be plugged in wrongly. */
final class Cable implements Stage {
    private final double crosstalk;
    private final int[] sources;
    private final double[] signs;

    Cable(Faults faults, int channels) {
        crosstalk = faults.crosstalk();
        sources = IntStream.range(0, channels).toArray();
        int[] swapped = Channels.of(faults.swapped(), channels, "faults.swapped");
        for (int i = 0; i < swapped.length; i++) {
            sources[swapped[i]] = swapped[i ^ 1];
        }
        signs = DoubleStream.generate(() -> 1).limit(channels).toArray();
        for (int channel : Channels.of(faults.inverted(), channels, "faults.inverted")) {
            signs[channel] = -1;
        }
    }

    @Override
    public void apply(Block block, long first) {
        double[] values = block.values();
        double[] leads = new double[sources.length + 2];
        for (int row = 0; row < values.length; row += sources.length) {
            System.arraycopy(values, row, leads, 1, sources.length);
            for (int c = 0; c < sources.length; c++) {
                int lead = sources[c] + 1;
                values[row + c] = signs[c] * (leads[lead] + crosstalk * (leads[lead - 1] + leads[lead + 1]));
            }
        }
    }
}
