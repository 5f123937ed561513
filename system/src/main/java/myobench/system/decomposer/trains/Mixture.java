package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.filter.Sinc;
import myobench.system.math.Waves;

/** A signal as the sum of one template for each train, centred on each firing, and a residual. */
public final class Mixture {
    private static final int TICKS = Train.TICKS_PER_SAMPLE;

    /** A stretch of a template is kept only where its power exceeds this multiple of the noise of averaging. */
    private static final double NOISE_MARGIN = 2;

    private final double[][] residual;
    private final int length;
    private final List<Train> trains = new ArrayList<>();
    private final List<double[][]> templates = new ArrayList<>();

    /** Takes over {@code signal}, which becomes the residual. Templates have {@code length} samples. */
    public Mixture(double[][] signal, int length) {
        this.residual = signal;
        this.length = length;
    }

    /** The least-squares templates of known trains. */
    public static Mixture fit(double[][] signal, int length, List<Train> trains, int sweeps) {
        Mixture mixture = new Mixture(signal, length);
        mixture.trains.addAll(trains);
        trains.forEach(train -> mixture.templates.add(new double[signal.length][length]));
        mixture.refit(sweeps);
        return mixture;
    }

    public double[][] residual() {
        return residual;
    }

    public int length() {
        return length;
    }

    public int size() {
        return trains.size();
    }

    public List<Train> trains() {
        return List.copyOf(trains);
    }

    public Train train(int unit) {
        return trains.get(unit);
    }

    public double[][] template(int unit) {
        return templates.get(unit);
    }

    /** Adds a unit, whose template is the residual's mean around its firings. */
    public void add(Train train) {
        add(train, Firings.at(train.samples()).average(residual, length).mean());
    }

    public void add(Train train, double[][] template) {
        trains.add(train);
        templates.add(template);
        place(template, train, -1);
    }

    /** Gives a unit's share back to the residual. */
    void remove(int unit) {
        place(templates.remove(unit), trains.remove(unit), 1);
    }

    /** Estimates each template again, with all others held. */
    void refit(int sweeps) {
        List<Placement> placements = placements();
        IntStream.range(0, residual.length).parallel().forEach(c -> {
            for (int step = 0; step < sweeps * size(); step++) {
                Placement placement = placements.get(step % size());
                double[] change = placement.average(residual[c]);
                Sinc.addAt(template(step % size())[c], change, 0, 1);
                placement.place(residual[c], change, -1);
            }
        });
    }

    /** Moves a unit's firings and keeps its template. */
    void move(int unit, Train train) {
        place(template(unit), lacking(train(unit), train), 1);
        place(template(unit), lacking(train, train(unit)), -1);
        trains.set(unit, train);
    }

    /** Clears the parts of every template that are only noise. The residual must be white. */
    void denoise() {
        List<Placement> placements = placements();
        List<double[][]> clean = IntStream.range(0, size())
                .mapToObj(unit -> denoised(template(unit), train(unit).size()))
                .toList();
        IntStream.range(0, residual.length).parallel().forEach(c -> {
            for (int unit = 0; unit < size(); unit++) {
                Sinc.addAt(template(unit)[c], clean.get(unit)[c], 0, -1);
                placements.get(unit).place(residual[c], template(unit)[c], 1);
            }
        });
        templates.clear();
        templates.addAll(clean);
    }

    /** Shrinks the mean of {@code count} stretches, each with white noise of variance one, as a Wiener filter would. */
    public static double[][] denoised(double[][] mean, int count) {
        double[][] clean = new double[mean.length][mean[0].length];
        for (int c = 0; c < mean.length; c++) {
            double[] power = Waves.smooth(Waves.power(new double[][] {mean[c]}), 4);
            for (int i = 0; i < power.length; i++) {
                double ratio = power[i] * count;
                clean[c][i] = ratio > NOISE_MARGIN ? mean[c][i] * (1 - 1 / ratio) : 0;
            }
        }
        return clean;
    }

    /** The residual around one firing. */
    double[][] around(int tick) {
        return Waves.cut(residual, (double) tick / TICKS - lead(), length);
    }

    /** The number of a template's sample that lies on the firing. */
    public int lead() {
        return length / 2;
    }

    private static Train lacking(Train train, Train other) {
        return Train.of(Arrays.stream(train.ticks()).filter(tick -> Arrays.binarySearch(other.ticks(), tick) < 0));
    }

    private List<Placement> placements() {
        return trains.stream()
                .map(train -> new Placement(Firings.at(train.samples()), length))
                .toList();
    }

    private void place(double[][] template, Train train, double gain) {
        Firings.at(train.samples()).place(residual, template, gain);
    }
}
