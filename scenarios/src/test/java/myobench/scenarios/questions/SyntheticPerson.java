package myobench.scenarios.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Source;
import org.jspecify.annotations.Nullable;

/** One person's recording, built trial by trial from tones or white noise of known sizes. */
final class SyntheticPerson implements Recording {
    final List<Row> rows = new ArrayList<>();
    final AtomicInteger opened = new AtomicInteger();

    private final String subject;
    private final Layout layout;
    private final Draws draws;
    private final List<Block> trials = new ArrayList<>();
    private String day = "";
    private double lengthS = 2.4;
    private double toneHz;
    private int samples;

    SyntheticPerson(String subject, double rateHz, int channels) {
        this.subject = subject;
        layout = new Layout(rateHz, channels);
        draws = new Seed(1).child(subject).draws();
    }

    static Dataset dataset(SyntheticPerson... people) {
        return new Dataset(
                "synthetic",
                Stream.of(people).flatMap(person -> person.rows.stream()).toList());
    }

    static DesignAnswers ask(SyntheticPerson... people) {
        return DesignAnswers.of(dataset(people), new Workers(2, Progress.NONE));
    }

    SyntheticPerson on(String day) {
        this.day = day;
        return this;
    }

    /** For the trials that follow. */
    SyntheticPerson lasting(double lengthS) {
        this.lengthS = lengthS;
        return this;
    }

    /** The trials that follow are sines in place of noise. */
    SyntheticPerson at(double toneHz) {
        this.toneHz = toneHz;
        return this;
    }

    /** A trial with a size for each channel, on an offset. */
    SyntheticPerson trial(String label, @Nullable Role role, IntToDoubleFunction size) {
        int channels = layout.channels();
        Block block = Block.zeros((int) layout.sampleAt(lengthS), channels);
        Arrays.setAll(block.values(), i -> {
            double phase = 2 * Math.PI * toneHz * Math.floorDiv(i, channels) / layout.rateHz();
            return 100.1 + size.applyAsDouble(i % channels) * (toneHz > 0 ? Math.sin(phase) : draws.normal());
        });
        trials.add(block);
        double startS = samples / layout.rateHz();
        samples += block.samples();
        rows.add(new Row(subject, this, label, subject, day, role, startS, samples / layout.rateHz()));
        return this;
    }

    /** A trial in which one channel is 20 times as strong as the others. */
    SyntheticPerson loud(String label, @Nullable Role role, int channel) {
        return trial(label, role, c -> c == channel ? 20 : 1);
    }

    /** Twice in training and twice in the test: rest, and two gestures that are strong on every channel. */
    SyntheticPerson ordinary() {
        for (Role role : List.of(Role.TRAIN, Role.TRAIN, Role.TEST, Role.TEST)) {
            trial("rest", role, c -> 1).trial("soft", role, c -> 10).trial("hard", role, c -> 30);
        }
        return this;
    }

    @Override
    public String name() {
        return subject;
    }

    @Override
    public Source open() {
        opened.incrementAndGet();
        return Source.of(layout, Block.join(layout.channels(), trials));
    }
}
