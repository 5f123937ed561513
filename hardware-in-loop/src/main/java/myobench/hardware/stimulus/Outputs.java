package myobench.hardware.stimulus;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import myobench.hardware.link.Link;

/** Connects to whatever plays a bench's stimulus. */
public final class Outputs {
    private Outputs() {}

    /** Guarded, and switched off. {@code outputs} is the highest one in use, and {@code notes} hears what a person has to do. */
    public static Output open(
            OutputSettings settings, int outputs, double rateHz, Supplier<Link> generator, Consumer<String> notes) {
        double fullScaleV = Objects.requireNonNull(settings.fullScaleV());
        return new GuardedOutput(
                settings,
                switch (settings.kind()) {
                    case GENERATOR -> new Generator(generator, settings.model(), outputs, rateHz);
                    case SOUND -> new SoundOutput(settings.address(), rateHz, fullScaleV);
                    case WAV -> new WavOutput(Path.of(settings.address()), rateHz, fullScaleV, notes);
                });
    }
}
