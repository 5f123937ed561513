package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Units;
import myobench.reports.Figure;
import myobench.reports.Remark;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.simulator.Store;

/** Finds where the expectations stop holding: five even probes, and then bisection to a single step. */
public final class LimitSearch {
    private static final int INTERVALS = 4;

    private final Range range;
    private final IntFunction<Testbed> testbeds;
    private final Store store;
    private final boolean strict;
    private final SortedMap<Integer, Reading> probes = new TreeMap<>();
    private int passing = -1;
    private int failing = -1;

    public LimitSearch(Testbed base, Range range, boolean strict) {
        this(range, index -> range.apply(base, index), base.newStore(), strict);
    }

    LimitSearch(Range range, IntFunction<Testbed> testbeds, Store store, boolean strict) {
        this.strict = strict;
        this.range = range;
        this.testbeds = testbeds;
        this.store = store;
        if (testbeds.apply(0).expected().isEmpty()) {
            throw new BadInputException(testbeds.apply(0).name()
                    + " has no expectations to hold; add one, such as --set expect.windowAccuracy.atLeast=0.85");
        }
        testbeds.apply(0).check(store);
        testbeds.apply(range.last()).check(store);
    }

    /** The limit is the first change of verdict on the way from the range's start. */
    public LimitSearch run(Workers workers) {
        try (Progress.Task progress = workers.progress()
                .begin(
                        "Searching",
                        INTERVALS
                                + 1
                                + Math.max(0, (long)
                                        Math.ceil(Math.log(range.last() / (double) INTERVALS) / Math.log(2))))) {
            IntPredicate passes = index -> probes.computeIfAbsent(index, absent -> {
                        progress.step();
                        return Reading.take(testbeds.apply(index), store, new Workers(workers.threads(), Progress.NONE))
                                .judged(strict);
                    })
                    .passed();
            boolean atStart = passes.test(0);
            if (judged().isEmpty()) {
                throw new BadInputException(
                        testbeds.apply(0).name()
                                + ": none of its limits applies to this system; add one, such as --set expect.cleanCommandShare.atLeast=0.8");
            }
            int near = 0;
            int far = -1;
            for (int probe = 1; probe <= INTERVALS; probe++) {
                int index = range.last() * probe / INTERVALS;
                boolean same = passes.test(index) == atStart;
                near = far < 0 && same ? index : near;
                far = far < 0 && !same ? index : far;
            }
            while (far - near > 1) {
                int middle = (near + far) / 2;
                if (passes.test(middle) == atStart) {
                    near = middle;
                } else {
                    far = middle;
                }
            }
            passing = atStart ? near : far;
            failing = atStart ? far : near;
        }
        return this;
    }

    /** Such as "passes up to 11 mm, and fails at 12 mm". */
    public String verdict() {
        if (passing < 0 || failing < 0) {
            return (passing < 0 ? "fails" : "holds") + " over the whole range, " + text(0) + " to "
                    + text(range.last());
        }
        boolean turnsAgain = probes.entrySet().stream()
                .anyMatch(probe -> probe.getKey() > Math.max(passing, failing)
                        && probe.getValue().passed() == (passing < failing));
        return "passes " + (range.value(passing).compareTo(range.value(failing)) < 0 ? "up to " : "down to ")
                + text(passing) + ", and fails at " + text(failing)
                + (turnsAgain ? "; the verdict changes again further on" : "");
    }

    public ObjectNode toJson() {
        boolean found = passing >= 0 && failing >= 0;
        ObjectNode json = Json.document()
                .put("key", range.key())
                .put("value", found ? Double.valueOf(range.value(passing).doubleValue()) : null)
                .put("failsAt", found ? Double.valueOf(range.value(failing).doubleValue()) : null)
                .put("holds", found ? "in-part" : passing < 0 ? "nowhere" : "everywhere")
                .put("verdict", verdict());
        ArrayNode listed = json.putArray("probes");
        probes.forEach((index, reading) -> listed.addObject()
                .put("value", range.value(index).doubleValue())
                .setAll(reading.toJson()));
        return json;
    }

    /** The doubts of the last value that passes. */
    public List<Remark> remarks() {
        Reading last = probes.get(failing < 0 ? range.last() : passing);
        return last == null
                ? List.of()
                : last.doubts().stream()
                        .map(doubt -> Remark.note(range.key() + ", where it last passes: " + doubt))
                        .toList();
    }

    /** The probes of one measurement, against its limit. */
    public Figure curve(String title, Metric metric) {
        Testbed testbed = testbeds.apply(0);
        return new Figure.Curves(
                title,
                (testbed instanceof RecordedTestbed ? "The system " : "The scenario ") + verdict()
                        + ". With 95 % intervals; the dashed line is the limit of this measurement.",
                range.key(),
                List.of(),
                List.of(new Figure.Curve(
                        testbed.hasRecognizer() ? testbed.underTest().name() : testbed.name(),
                        probes.keySet().stream()
                                .map(range::value)
                                .mapToDouble(BigDecimal::doubleValue)
                                .toArray(),
                        probes.values().stream()
                                .map(reading -> reading.get(metric))
                                .toList())),
                testbed.limit(metric.name()).orElse(null));
    }

    /** The measurements that have limits. */
    public List<Metric> judged() {
        Testbed testbed = testbeds.apply(0);
        return probes.values().iterator().next().measurements().stream()
                .map(Measurement::metric)
                .filter(metric -> Names.find(metric.name(), testbed.expected()).isPresent())
                .toList();
    }

    /** The measurement that sets the limit: the first that fails beyond it. */
    Metric decisive() {
        List<Metric> judged = judged();
        Reading beyond = probes.get(Math.max(0, failing));
        return judged.stream()
                .filter(metric -> Objects.requireNonNull(beyond).failed().contains(metric.name()))
                .findFirst()
                .orElse(judged.get(0));
    }

    private String text(int index) {
        return (range.value(index).stripTrailingZeros().toPlainString() + " " + Units.symbol(range.key())).strip();
    }
}
