package myobench.cli;

import java.util.List;
import java.util.Optional;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Scale;
import myobench.live.feed.Feed;
import myobench.live.feed.Range;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.jspecify.annotations.Nullable;

/** An amplifier that starts when it is first read, so that no samples pile up while a command waits for its clients. */
final class AmplifierSource implements Source, Feed.Health {
    private static final long CHECK_NS = 1_000_000_000;

    private final DeviceOptions device;
    private final Amplifier amplifier;
    private @Nullable Capture capture;
    private volatile List<String> warnings = List.of();
    private long checkedNs = System.nanoTime();

    private AmplifierSource(DeviceOptions device, Amplifier amplifier) {
        this.device = device;
        this.amplifier = amplifier;
    }

    static LiveInput open(DeviceOptions device, RecordingOptions recording) {
        AmplifierSource source = new AmplifierSource(device, device.connect(recording));
        List<Scale> scales = source.amplifier.specification().scales();
        // A board that sends fractions has no converter that we know of.
        List<Range> ranges = !scales.stream().allMatch(Scale::whole)
                ? List.of()
                : scales.stream()
                        .map(scale ->
                                new Range(scale.value(scale.lowest()), scale.value(scale.highest()), scale.perCount()))
                        .toList();
        Feed.Kind kind = AmplifierSettings.EMULATED.equalsIgnoreCase(device.port) ? Feed.Kind.EMULATED : Feed.Kind.LIVE;
        Feed feed = new Feed(source.amplifier.specification().model(), kind, source, source, ranges);
        return new LiveInput(feed, false, List.of(), Optional.of(source));
    }

    @Override
    public Layout layout() {
        return amplifier.specification().layout();
    }

    @Override
    public Description description() {
        return amplifier.specification().description();
    }

    @Override
    public @Nullable Block next() {
        if (capture == null) {
            capture = device.start(amplifier);
        }
        if (System.nanoTime() - checkedNs > CHECK_NS) {
            checkedNs = System.nanoTime();
            warnings = capture.warnings();
        }
        return capture.next();
    }

    @Override
    public void close() {
        try (amplifier) {
            if (capture != null) {
                warnings = capture.warnings();
                capture.close();
            }
        }
    }

    @Override
    public long lostSamples() {
        return capture == null ? 0 : capture.lostSamples();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    void conclude(Output output) {
        if (capture != null) {
            if (capture.lostSamples() > 0) {
                output.note(capture.lostSamples() + " samples were lost, and held at the last value");
            }
            capture.warnings().forEach(warning -> output.note("warning: " + warning));
            capture.requireMostSamples();
        }
    }
}
