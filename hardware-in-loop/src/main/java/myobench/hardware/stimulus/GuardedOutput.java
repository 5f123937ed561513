package myobench.hardware.stimulus;

import java.util.Optional;
import java.util.stream.DoubleStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Interruption;

/** Stands before every output: refuses what is too loud, applies the calibration, and switches off on Ctrl-C. */
public final class GuardedOutput implements Output {
    private final OutputSettings settings;
    private final Output output;
    private final Thread onExit;

    public GuardedOutput(OutputSettings settings, Output output) {
        this.settings = settings;
        this.output = output;
        onExit = new Thread(() -> {
            try {
                output.close();
            } catch (DeviceException e) {
                System.err.println("myobench: " + e.getMessage());
            }
        });
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Why this peak may not be played, if it may not. */
    public static Optional<String> objection(OutputSettings settings, double peakV) {
        String needs = "needs " + Numbers.rounded(peakV, 3) + " V at the output, ";
        if (!(peakV <= settings.limitV())) {
            return Optional.of(needs + "over output.limitV of " + Numbers.plain(settings.limitV()) + " V");
        }
        return peakV > settings.clipsAtV()
                ? Optional.of(needs + "which clips at " + Numbers.rounded(settings.clipsAtV(), 3) + " V")
                : Optional.empty();
    }

    /** NaN if any value is. */
    public static double peak(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    @Override
    public void load(double[][] volts) {
        double[][] asked = new double[volts.length][];
        for (int i = 0; i < volts.length; i++) {
            objection(settings, peak(volts[i])).ifPresent(why -> {
                throw new BadInputException("the stimulus " + why + "; it was not sent");
            });
            asked[i] = DoubleStream.of(volts[i])
                    .map(value -> value / settings.calibration())
                    .toArray();
        }
        output.load(asked);
    }

    @Override
    public Optional<String> identity() {
        return output.identity();
    }

    @Override
    public void play() {
        output.play();
    }

    @Override
    public void stop() {
        output.stop();
    }

    @Override
    public void close() {
        try {
            output.close();
        } finally {
            Interruption.withdraw(onExit);
        }
    }
}
