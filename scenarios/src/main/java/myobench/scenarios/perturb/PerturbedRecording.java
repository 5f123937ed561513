package myobench.scenarios.perturb;

import java.util.List;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Node;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Row;
import myobench.scoring.files.TruthFile;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.simulator.noise.FrontEnd;
import myobench.simulator.noise.Mark;

/** One subject's recording with noise and faults in it, which are the same each time that it is opened. */
final class PerturbedRecording implements Recording {
    private final List<Row> rows;
    private final Recording original;
    private final Node keys;
    private final PerturbationSettings settings;
    private final DataMeasures measures;
    private final long seed;
    private final String stem;

    /** {@code rows} are its trials. {@code stem} names it among its data set's copies, and so fixes its noise. */
    PerturbedRecording(List<Row> rows, Node keys, DataMeasures measures, long seed, String stem) {
        this.rows = rows;
        this.original = rows.get(0).recording();
        this.keys = keys;
        this.settings = PerturbationSettings.read(keys);
        this.measures = measures;
        this.seed = seed;
        this.stem = stem;
    }

    @Override
    public String name() {
        return original.name();
    }

    @Override
    public Object key() {
        return List.of(original.key(), keys.toJson(), seed, stem);
    }

    @Override
    public Source open() {
        FrontEnd stages = stages();
        Source source = original.open();
        return source.through(
                source.layout(), block -> stages.process(settings.ring().turn(block)));
    }

    @Override
    public boolean hasTargets() {
        return original.hasTargets();
    }

    @Override
    public Source targets() {
        return original.targets();
    }

    @Override
    public TruthFile truth() {
        TruthFile known = original.truth();
        Stream<Segment> episodes = stages().marks().stream()
                .filter(Mark::episode)
                .map(mark -> new Segment(mark.kind(), mark.startS(), mark.endS()));
        return new TruthFile(
                known.segments(),
                known.trials(),
                Stream.concat(known.faults().stream(), episodes).toList(),
                known.situations(),
                extent().layout().rateHz(),
                known.simulated());
    }

    String stem() {
        return stem;
    }

    List<Row> rows() {
        return rows;
    }

    DataMeasures.Extent extent() {
        return measures.extent(original);
    }

    /** Refuses keys that do not fit this recording. */
    FrontEnd stages() {
        DataMeasures.Extent extent = extent();
        rows.forEach(row -> row.requireWithin(extent.samples(), extent.layout()));
        List<Segment> known = original.truth().segments();
        Stream<Segment> timeline = known.isEmpty()
                ? rows.stream().map(row -> new Segment(row.label(), row.startS(), row.endS()))
                : known.stream();
        List<Segment> gestures = timeline.filter(
                        each -> !each.isRest() && !each.label().isEmpty())
                .toList();
        double power = settings.white() ? measures.signalPower(rows.get(0).subject()) : 0;
        try {
            return settings.frontEnd(extent.layout(), extent.lengthS(), gestures, power, new Seed(seed).child(stem));
        } catch (BadKeyException e) {
            throw keys.locate(e);
        }
    }
}
