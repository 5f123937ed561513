package myobench.hardware.stimulus;

import java.nio.file.Path;
import java.util.function.Consumer;
import myobench.documents.Staging;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.Recordings;

/** A file for any other player, which a person starts. Each stimulus replaces the one before. */
public record WavOutput(Path file, double rateHz, double fullScaleV, Consumer<String> notes) implements Output {
    @Override
    public void load(double[][] volts) {
        Source counts = Source.of(new Layout(rateHz, 2), Output.stereo(volts, fullScaleV));
        try (Staging staging = Staging.beside(file)) {
            staging.write(
                    file.getFileName().toString(),
                    staged -> Recordings.format("wav").write(counts, staged));
            staging.commit();
        }
    }

    @Override
    public void play() {
        notes.accept("play " + file + " once now, at the volume that output.fullScaleV was measured with");
    }

    /** The file ends in silence, and the player is not ours to stop. */
    @Override
    public void stop() {}
}
