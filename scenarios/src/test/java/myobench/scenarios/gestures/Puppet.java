package myobench.scenarios.gestures;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import myobench.documents.Node;
import myobench.scenarios.ModelCache;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Row;
import myobench.scenarios.protocol.Protocol;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.files.TruthFile;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Recognizer;
import myobench.system.Recognizers;
import myobench.system.Settings;
import myobench.system.Trial;

/** A recognizer whose answers a test dictates: every tenth of a second, it labels the value of the latest sample. */
final class Puppet implements Recognizer {
    static final double RATE_HZ = 10;

    /** A recording with one sample for each character, whose value is the character's code. */
    record Script(String name, String text, List<Segment> segments) implements Recording {
        @Override
        public TruthFile truth() {
            return new TruthFile(segments, segments, List.of(), List.of(), RATE_HZ, true);
        }

        Script(String name, String text) {
            this(name, text, List.of());
        }

        @Override
        public Source open() {
            Iterator<Block> samples = text.chars()
                    .mapToObj(code -> new Block(1, new double[] {code}))
                    .iterator();
            return new Source() {
                @Override
                public Layout layout() {
                    return new Layout(RATE_HZ, 1);
                }

                @Override
                public Block next() {
                    return samples.hasNext() ? samples.next() : null;
                }
            };
        }
    }

    /** Answers with the label under which it saw a sample in training. */
    record Memory(Layout layout, List<String> labels, Map<Double, String> seen) implements Classifier {
        @Override
        public Decoder start(Consumer<Decision> handler) {
            AtomicInteger count = new AtomicInteger();
            return block -> Arrays.stream(block.values()).forEach(value -> {
                double fromS = count.getAndIncrement() / RATE_HZ;
                double toS = count.get() / RATE_HZ;
                handler.accept(new Decision(toS, fromS, toS, seen.getOrDefault(value, Segment.UNDECIDED)));
            });
        }

        @Override
        public int inARow() {
            return 2;
        }
    }

    static Scores evaluate(List<Row> rows, Protocol protocol) {
        Settings settings = new Settings(
                new Puppet(),
                new Settings.Common(
                        "puppet",
                        null,
                        null,
                        null,
                        0,
                        1,
                        null,
                        Map.of(),
                        Settings.Calibrating.NONE,
                        Settings.Commanding.HOLD,
                        null),
                Node.empty("test"),
                Recognizers.BUILT_IN);
        return new Evaluation(
                        new Dataset("data", rows), new SystemUnderTest.Trainable(settings), 1, ModelCache.small(), null)
                .run(protocol, new Workers(2, Progress.NONE), true);
    }

    @Override
    public String name() {
        return "puppet";
    }

    @Override
    public String summary() {
        return "Remembers single samples.";
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        Map<Double, String> seen = new LinkedHashMap<>();
        trials.forEach(
                trial -> Arrays.stream(trial.samples().values()).forEach(value -> seen.put(value, trial.label())));
        return new Memory(layout, seen.values().stream().distinct().toList(), seen);
    }

    @Override
    public Class<? extends Classifier> classifierType() {
        return Memory.class;
    }
}
