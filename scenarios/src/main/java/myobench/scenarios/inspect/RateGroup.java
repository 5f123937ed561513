package myobench.scenarios.inspect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Segment;
import myobench.signals.Spectrum;
import myobench.signals.format.ChannelReader;
import myobench.signals.format.Columns;
import myobench.signals.format.MissingSamples;
import myobench.signals.format.Overrides;

/**
 * The channels of a file that share a rate, read in one pass. Only {@code head}, their beginning, is kept, with the
 * channel's mean for a missing sample.
 */
record RateGroup(
        double rateHz,
        Block head,
        List<ChannelSummary> channels,
        List<Optional<Spectrum>> spectra,
        List<String> warnings) {
    private static final int HEAD_VALUES = 1 << 21;
    private static final double PLOTTED_S = 10;
    private static final int MOST_TRACES = 32;
    private static final int MOST_SPECTRA = 8;

    /** {@code signals} are the channels that other commands would read. */
    static RateGroup read(Path file, Columns columns, int[] chosen, int[] signals, double rateHz, Overrides overrides)
            throws IOException {
        List<Levels> levels = Stream.generate(Levels::new).limit(chosen.length).toList();
        List<Block> first = new ArrayList<>();
        columns.skipGaps();
        ChannelReader reader = new ChannelReader(file, columns, chosen, rateHz, overrides);
        reader.doubtOnly(signals);
        reader.fillMissing(MissingSamples.Filling.KEEP);
        for (Block block = reader.read(); block != null; block = reader.read()) {
            if (levels.get(0).samples() * chosen.length < HEAD_VALUES) {
                first.add(block);
            }
            for (int c = 0; c < chosen.length; c++) {
                levels.get(c).add(block, c);
            }
        }
        if (first.isEmpty()) {
            throw new BadInputException(file + ": has no samples in channel " + (chosen[0] + 1));
        }
        Block head = Block.join(chosen.length, first);
        Arrays.setAll(
                head.values(),
                i -> Double.isNaN(head.values()[i])
                        ? levels.get(i % chosen.length).mean()
                        : head.values()[i]);
        int window = (int) Math.max(16, 2 * rateHz);
        List<Optional<Spectrum>> spectra = IntStream.range(0, chosen.length)
                .mapToObj(c -> head.samples() < 16
                        ? Optional.<Spectrum>empty()
                        : Optional.of(Spectrum.of(head.channel(c), rateHz, window)))
                .toList();
        List<ChannelSummary> channels = IntStream.range(0, chosen.length)
                .mapToObj(c -> ChannelSummary.of(
                        chosen[c], reader.description().select(new int[] {c}), rateHz, levels.get(c), spectra.get(c)))
                .toList();
        return new RateGroup(rateHz, head, channels, spectra, reader.warnings());
    }

    /** Traces and spectra, for each unit apart, as they share a scale. */
    List<Figure> figures(List<Annotation> annotations) {
        List<Figure> figures = new ArrayList<>();
        for (String unit :
                channels.stream().map(ChannelSummary::unit).distinct().toList()) {
            int[] all = IntStream.range(0, channels.size())
                    .filter(c -> channels.get(c).unit().equals(unit))
                    .toArray();
            String suffix = " at " + Numbers.rounded(rateHz, 7) + " Hz" + (unit.isEmpty() ? "" : ", in " + unit);
            figures.add(traces(
                    "Signals" + suffix,
                    unit,
                    Arrays.copyOf(all, Math.min(all.length, MOST_TRACES)),
                    all.length,
                    annotations));
            List<Figure.Series> curves = Arrays.stream(all)
                    .filter(c -> channels.get(c).min() < channels.get(c).max())
                    .boxed()
                    .flatMap(c -> spectra.get(c).stream()
                            .map(each ->
                                    new Figure.Series(channels.get(c).name(), each.frequenciesHz(), each.density())))
                    .limit(MOST_SPECTRA)
                    .toList();
            if (!curves.isEmpty()) {
                figures.add(new Figure.Lines(
                        "Spectra" + suffix,
                        "Welch's estimate over the first " + Numbers.rounded(head.samples() / rateHz, 3) + " s."
                                + shown(curves.size(), all.length),
                        "Frequency (Hz)",
                        "Power density" + (unit.isEmpty() ? "" : " (" + unit + "\u00B2/Hz)"),
                        true,
                        curves));
            }
        }
        return figures;
    }

    private Figure traces(String title, String unit, int[] plotted, int all, List<Annotation> annotations) {
        Block start = head.slice(0, (int) Math.min(head.samples(), Math.max(100, PLOTTED_S * rateHz)));
        Block block = Block.zeros(start.samples(), plotted.length);
        double[] means = Arrays.stream(plotted)
                .mapToDouble(c -> Arrays.stream(start.channel(c)).average().orElse(0))
                .toArray();
        Arrays.setAll(
                block.values(),
                i -> start.get(i / plotted.length, plotted[i % plotted.length]) - means[i % plotted.length]);
        double endS = start.samples() / rateHz;
        List<Segment> marked = annotations.stream()
                .filter(note -> note.startS() < endS)
                .map(note ->
                        new Segment(note.text(), note.startS(), note.startS() + Math.max(note.durationS(), endS / 200)))
                .toList();
        return new Figure.Traces(
                title,
                "The first " + Numbers.rounded(endS, 3) + " s, each channel less its mean."
                        + shown(plotted.length, all),
                block,
                rateHz,
                0,
                unit,
                Arrays.stream(plotted).mapToObj(c -> channels.get(c).name()).toList(),
                marked,
                List.of(),
                List.of());
    }

    private static String shown(int count, int all) {
        return count == all ? "" : " It shows " + count + " of " + all + " channels; choose others with --channels.";
    }
}
