package myobench.scenarios.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.scoring.units.Pairing;
import myobench.scoring.units.Pairing.Pair;
import myobench.scoring.units.Waveshape;
import myobench.signals.Block;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.MotorUnit;
import myobench.system.math.Waves;
import org.jspecify.annotations.Nullable;

/** What a report shows of a decomposition. */
public final class UnitFigures {
    private static final int SHOWN_WAVESHAPES = 6;
    private static final int SHOWN_PAIRS = 15;
    private static final int SHOWN_CHANNELS = 4;
    private static final double RASTER_S = 4;
    private static final double TRACE_SAMPLES = 2000;

    private UnitFigures() {}

    /** A decomposition that has no truth. */
    public static List<Figure> of(Decomposition result) {
        List<Figure> figures = new ArrayList<>();
        List<MotorUnit> units = result.units();
        if (!units.isEmpty()) {
            figures.add(table(result));
            figures.add(waveshapes(units, result.span().rateHz()));
            figures.add(new Figure.Raster(
                    "Firings",
                    "Each unit over the whole recording.",
                    units.stream()
                            .map(unit -> ticks("unit " + unit.id(), unit.firingsS(), 0))
                            .toList(),
                    result.span().startS(),
                    result.span().startS() + result.span().durationS()));
        }
        figures.add(residual(result));
        if (!result.warnings().isEmpty()) {
            figures.add(
                    0,
                    new Figure.Table(
                            "Warnings",
                            "",
                            List.of("warning"),
                            result.warnings().stream().map(List::of).toList()));
        }
        return figures;
    }

    /** Found units against true ones. */
    public static List<Figure> of(Pairing pairing) {
        List<Figure> figures = new ArrayList<>();
        if (!pairing.pairs().isEmpty()) {
            figures.add(table(pairing));
            List<Pair> shaped = pairing.pairs().stream()
                    .filter(pair -> !Double.isNaN(pair.waveshapeError()))
                    .toList();
            if (!shaped.isEmpty()) {
                figures.add(overlays(spread(shaped, SHOWN_WAVESHAPES)));
            }
        }
        if (!pairing.found().isEmpty()) {
            figures.add(raster(pairing));
        }
        return figures;
    }

    public static Figure.Table table(Decomposition result) {
        List<List<String>> rows = new ArrayList<>();
        for (MotorUnit unit : result.units()) {
            rows.add(List.of(
                    Integer.toString(unit.id()),
                    Integer.toString(unit.firingsS().length),
                    fixed(unit.firingRateHz(), 1),
                    fixed(unit.intervalCv(), 2),
                    Integer.toString(unit.referenceChannel()),
                    Numbers.rounded(unit.amplitudeUv(), 3),
                    fixed(unit.conductionVelocityMps(), 2),
                    unit.direction() == null ? "" : Names.of(unit.direction()),
                    fixed(unit.varianceExplained(), 3),
                    fixed(unit.confidence(), 2),
                    fixed(unit.sil(), 2),
                    fixed(unit.pnrDb(), 1),
                    unit.impossibleIntervals() ? "intervals" : ""));
        }
        return new Figure.Table(
                "Units",
                "Largest first. The amplitude is peak to peak on the unit's reference channel.",
                List.of(
                        "unit",
                        "firings",
                        "rate (Hz)",
                        "interval CV",
                        "channel",
                        "amplitude",
                        "velocity (m/s)",
                        "direction",
                        "variance",
                        "confidence",
                        "SIL",
                        "PNR (dB)",
                        "flag"),
                rows);
    }

    public static Figure.Table table(Pairing pairing) {
        return new Figure.Table(
                "Pairs",
                "Each true unit that has a partner, best first.",
                List.of(
                        "true",
                        "found",
                        "agreement",
                        "precision",
                        "recall",
                        "lag (ms)",
                        "waveshape error",
                        "velocity error"),
                pairing.pairs().stream()
                        .map(pair -> List.of(
                                pair.truth().name(),
                                pair.found().name(),
                                fixed(pair.firings().rate(), 3),
                                fixed(pair.firings().precision(), 3),
                                fixed(pair.firings().recall(), 3),
                                fixed(1000 * pair.firings().lagS(), 2),
                                fixed(pair.waveshapeError(), 4),
                                fixed(pair.velocityError(), 3)))
                        .toList());
    }

    /** The strongest channels, each above what the units leave of it. */
    static Figure residual(Decomposition result) {
        double[][] signal = result.excerpt().signal();
        int[] shown = IntStream.range(0, signal.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -Waves.energy(signal[c])))
                .limit(SHOWN_CHANNELS)
                .mapToInt(c -> c)
                .sorted()
                .toArray();
        double rateHz = result.span().rateHz();
        int samples = (int) Math.min(signal[0].length, Math.min(TRACE_SAMPLES, rateHz / 2));
        int from = (signal[0].length - samples) / 2;
        Block rows = Block.zeros(samples, 2 * shown.length);
        Arrays.setAll(rows.values(), i -> {
            int row = i % rows.channels();
            return (row % 2 == 0 ? signal : result.excerpt().residual())[shown[row / 2]][from + i / rows.channels()];
        });
        return new Figure.Traces(
                "Residual",
                "The strongest channels, and what is left of each once all units are subtracted. The units explain "
                        + Numbers.fixed(100 * result.varianceExplained(), 1) + " % of the variance.",
                rows,
                rateHz,
                result.excerpt().startS() + from / rateHz,
                "",
                Arrays.stream(shown)
                        .boxed()
                        .flatMap(c -> Stream.of("" + (c + 1), (c + 1) + " left"))
                        .toList(),
                List.of(),
                List.of(),
                List.of());
    }

    private static Figure waveshapes(List<MotorUnit> units, double rateHz) {
        List<Figure.Series> series = new ArrayList<>();
        for (MotorUnit unit : units.subList(0, Math.min(units.size(), 8))) {
            series.add(new Figure.Series(
                    "unit " + unit.id(),
                    timesMs(unit.waveshape().length, rateHz, 1000 * unit.waveshapeStartS()),
                    Waves.scaled(unit.waveshape(), unit.amplitudeUv())));
        }
        return new Figure.Lines(
                "Waveshapes",
                "The largest units, each on its reference channel.",
                "Time from the firing (ms)",
                "Amplitude",
                false,
                series);
    }

    /** The pairs stand side by side, parted by a point that cannot be drawn. */
    private static Figure overlays(List<Pair> pairs) {
        double[] x = {};
        double[] truth = {};
        double[] found = {};
        for (Pair pair : pairs) {
            Waveshape.Overlay overlay = pair.truth().overlay(pair.found()).orElseThrow();
            x = joined(x, timesMs(overlay.truth().length, overlay.rateHz(), 25.0 * pairs.indexOf(pair)));
            truth = joined(truth, overlay.truth());
            found = joined(found, overlay.found());
        }
        return new Figure.Lines(
                "True and found waveshapes",
                "From the left: true units "
                        + String.join(
                                ", ",
                                pairs.stream().map(pair -> pair.truth().name()).toList())
                        + ", in falling order of agreement.",
                "Time (ms); a unit starts every 25 ms",
                "Share of peak to peak",
                false,
                List.of(new Figure.Series("true", x, truth), new Figure.Series("found", x, found)));
    }

    private static Figure raster(Pairing pairing) {
        List<Figure.Series> rows = new ArrayList<>();
        for (Pair pair : spread(pairing.pairs(), SHOWN_PAIRS)) {
            rows.add(ticks("true " + pair.truth().name(), pair.truth().firingsS(), 0));
            rows.add(ticks(
                    "found " + pair.found().name(),
                    pair.found().firingsS(),
                    pair.firings().lagS()));
        }
        spread(pairing.invented(), SHOWN_PAIRS / 3)
                .forEach(unit -> rows.add(ticks("invented " + unit.name(), unit.firingsS(), 0)));
        double[] all = rows.stream()
                .flatMapToDouble(row -> Arrays.stream(row.x()))
                .sorted()
                .toArray();
        double fromS = all.length == 0 ? 0 : Math.floor(Math.max(0, all[0]));
        double toS = all.length == 0 ? 1 : Math.min(fromS + RASTER_S, Math.max(fromS, all[all.length - 1]) + 0.02);
        return new Figure.Raster(
                "True and found firings",
                "Pairs from the best to the worst, with their lags removed, over the first seconds.",
                rows,
                fromS,
                toS);
    }

    /** At most so many items, evenly spaced from the first to the last. */
    static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)))
                        .toList();
    }

    private static Figure.Series ticks(String name, double[] timesS, double lagS) {
        return new Figure.Series(
                name, Arrays.stream(timesS).map(timeS -> timeS - lagS).toArray(), new double[0]);
    }

    private static double[] timesMs(int samples, double rateHz, double startMs) {
        return IntStream.range(0, samples)
                .mapToDouble(i -> startMs + 1000 * i / rateHz)
                .toArray();
    }

    private static double[] joined(double[] before, double[] part) {
        double[] all = Arrays.copyOf(before, before.length + part.length + 1);
        System.arraycopy(part, 0, all, before.length, part.length);
        all[all.length - 1] = Double.NaN;
        return all;
    }

    private static String fixed(@Nullable Double value, int decimals) {
        return value == null || !Double.isFinite(value) ? "" : Numbers.fixed(value, decimals);
    }
}
