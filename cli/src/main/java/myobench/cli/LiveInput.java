package myobench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.live.feed.Feed;
import myobench.scenarios.Cohort;
import myobench.scenarios.Library;
import myobench.scenarios.SimulatedRecording;
import myobench.scenarios.data.Role;
import myobench.signals.Annotation;
import myobench.signals.Description;
import myobench.signals.Source;
import myobench.signals.format.LiveColumns;
import myobench.signals.format.Recordings;
import myobench.signals.format.StreamAddress;
import org.jspecify.annotations.Nullable;

/**
 * The signal of a command that takes a device, a stream, a file or a scenario alike.
 *
 * @param eeg whether it is known to come from a head
 * @param files those that it is read from
 * @param amplifier the device behind it, if there is one
 */
record LiveInput(Feed feed, boolean eeg, List<Path> files, Optional<AmplifierSource> amplifier)
        implements AutoCloseable {

    /** {@code name} is a scenario, a file or a stream, or null for the device. */
    static LiveInput open(
            @Nullable String name,
            DeviceOptions device,
            RecordingOptions recording,
            ArrayOptions array,
            ScenarioOptions scenario) {
        if (name != null && name.matches("(?is).*\\.board\\.ya?ml")) {
            throw new BadInputException(name + ": describes a board; give it as --device, with its --port");
        } else if ((name == null) != device.given()) {
            throw new BadInputException(
                    "give either a SOURCE, or an amplifier with --device and --port; the TCP port is set with --listen");
        }
        if (name == null || StreamAddress.isOne(Path.of(name)) || !isScenario(name)) {
            if (!scenario.settings().isEmpty()) {
                throw new BadInputException("--set and --seed are for scenarios; leave them out");
            }
            return open(name == null ? null : Path.of(name), device, recording, array);
        }
        if (recording.rateHz != null || !recording.channels.isBlank()) {
            throw new BadInputException("--rate and --channels are for recordings; change a scenario with --set");
        }
        recording.refuseOverrides();
        Optional<Double> durationS = device.durationS();
        SimulatedRecording first = Cohort.of(scenario.load(name)).firstRecording(Role.TEST);
        Source signal = first.open();
        List<Annotation> truth = first.truth().segments().stream()
                .map(each -> new Annotation(each.startS(), each.endS() - each.startS(), each.label()))
                .toList();
        Feed feed = Feed.playback(
                name, signal.described(Description.of(signal.description().names(), first.unit()), truth));
        durationS.ifPresent(feed::endAfter);
        return new LiveInput(feed, first.take().ofHead().isPresent(), Library.files(name), Optional.empty());
    }

    /** {@code file} is a file or a stream, or null for the device. */
    static LiveInput open(@Nullable Path file, DeviceOptions device, RecordingOptions recording, ArrayOptions array) {
        Optional<Double> durationS = device.durationS();
        Optional<Path> path = Optional.ofNullable(file).or(device::stream);
        LiveInput input = path.map(each -> of(recording.open(each, array)))
                .orElseGet(() -> AmplifierSource.open(device, recording));
        durationS.ifPresent(input.feed::endAfter);
        return input;
    }

    /** Comes after a command's result. It fails for a device that lost most of its samples. */
    void conclude(Output output) {
        output.flush();
        amplifier.ifPresent(each -> each.conclude(output));
    }

    @Override
    public void close() {
        feed.close();
    }

    private static boolean isScenario(String name) {
        return Names.find(name, Library.NAMES).isPresent() || name.matches("(?i).*\\.(ya?ml|json)");
    }

    private static LiveInput of(Recordings.FileSource source) {
        String name = StreamAddress.typed(source.file());
        if (source.columns() instanceof LiveColumns stream) {
            Feed feed = new Feed(name, Feed.Kind.LIVE, source, stream::lostSamples, List.of());
            return new LiveInput(feed, false, List.of(), Optional.empty());
        }
        List<Path> files = Stream.concat(Stream.of(source.file()), source.columns().companions().stream())
                .toList();
        return new LiveInput(Feed.playback(name, source), false, files, Optional.empty());
    }
}
