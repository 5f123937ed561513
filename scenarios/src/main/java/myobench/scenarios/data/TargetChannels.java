package myobench.scenarios.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.scoring.targets.TargetCursor;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.ChannelSelection;
import myobench.signals.format.Overrides;
import org.jspecify.annotations.Nullable;

/** Puts a recording's targets into the file of its signal, as further channels, since that is where a manifest looks. */
public final class TargetChannels {

    private TargetChannels() {}

    /** {@code signal}, followed by the targets of {@code recording}, if it has any. Closing the result closes the signal. */
    public static Source appended(Source signal, Recording recording) {
        if (!recording.hasTargets()) {
            return signal;
        }
        Layout layout = signal.layout();
        Source targets = recording.targets();
        TargetCursor cursor = new TargetCursor(targets);
        Description own = signal.description();
        // A table cannot name some of its columns and leave the others blank.
        List<String> names = new ArrayList<>(IntStream.range(0, layout.channels())
                .mapToObj(c -> own.names().get(c).isEmpty()
                        ? "EMG" + (c + 1)
                        : own.names().get(c))
                .toList());
        cursor.names().forEach(name -> names.add(Numbers.parse(name).isPresent() ? "target" + name : name));
        Description description = new Description(
                names,
                Stream.concat(own.units().stream(), targets.description().units().stream())
                        .toList());
        return new Source() {
            private long position;

            @Override
            public Layout layout() {
                return new Layout(layout.rateHz(), names.size());
            }

            @Override
            public Description description() {
                return description;
            }

            @Override
            public List<Annotation> annotations() {
                return signal.annotations();
            }

            @Override
            public @Nullable Block next() {
                Block block = signal.next();
                if (block == null) {
                    return null;
                }
                Block values = cursor.along(position, block.samples(), layout.rateHz());
                position += block.samples();
                return Block.beside(List.of(block, values));
            }

            @Override
            public void close() {
                cursor.close();
                signal.close();
            }
        };
    }

    /** How to read a file to which {@link #appended} was written, for a signal of this layout. */
    public static FileRecording written(Path file, Layout layout, Recording recording) {
        int first = layout.channels();
        int targets = recording.targetNames().size();
        return targets == 0
                ? new FileRecording(file, layout.rateHz())
                : new FileRecording(
                        file,
                        layout.rateHz(),
                        ChannelSelection.format(IntStream.range(0, first).toArray()),
                        ArrayChoice.ANY,
                        ChannelSelection.format(
                                IntStream.range(first, first + targets).toArray()),
                        Overrides.NONE);
    }
}
