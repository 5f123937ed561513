package myobench.hardware.stimulus;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;
import org.jspecify.annotations.Nullable;

/** A waveform generator. Before the first stimulus it is asked what it is, which chooses its driver, and it is reset. */
public final class Generator implements Output {
    /** The most that it is asked for, either side of zero. */
    static final double HIGHEST_V = 5;

    private final Supplier<Link> connector;
    private final @Nullable GeneratorModel stated;
    private final List<Integer> outputs;
    private final double rateHz;
    private Link link;
    private @Nullable String identity;
    private @Nullable GeneratorModel model;
    private List<Integer> loaded = List.of();
    private boolean mayBeOn;
    private boolean closed;

    /**
     * Connects, and sends nothing yet. The connector is asked again if the link breaks while an output is on.
     *
     * @param stated the family that the bench file names, if it does
     */
    public Generator(Supplier<Link> connector, @Nullable GeneratorModel stated, int outputs, double rateHz) {
        this.connector = connector;
        this.stated = stated;
        this.outputs = IntStream.rangeClosed(1, outputs).boxed().toList();
        this.rateHz = rateHz;
        link = connector.get();
    }

    @Override
    public synchronized Optional<String> identity() {
        return Optional.ofNullable(identity);
    }

    @Override
    public synchronized void load(double[][] volts) {
        if (model == null) {
            identity = new Scpi(link).ask("*IDN?");
            model = recognise(identity);
            driver().reset();
        }
        driver().switchOff(outputs);
        loaded = IntStream.rangeClosed(1, volts.length)
                .filter(output -> volts[output - 1].length > 0)
                .boxed()
                .toList();
        loaded.forEach(output -> driver().load(output, volts[output - 1], rateHz));
        mayBeOn = true;
        loaded.forEach(driver()::switchOn);
    }

    @Override
    public synchronized void play() {
        driver().trigger(loaded);
    }

    @Override
    public synchronized void stop() {
        if (!mayBeOn) {
            return;
        }
        mayBeOn = false;
        try {
            driver().switchOff(outputs);
        } catch (DeviceException broken) {
            link.close();
            try {
                link = connector.get();
                driver().switchOff(outputs);
            } catch (DeviceException e) {
                throw new DeviceException(
                        link.name()
                                + ": the generator does not confirm that its outputs are off; switch it off by hand",
                        e);
            }
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try {
                stop();
            } finally {
                link.close();
            }
        }
    }

    private GeneratorDriver driver() {
        return Objects.requireNonNull(model).driver(new Scpi(link));
    }

    private GeneratorModel recognise(String answer) {
        Optional<GeneratorModel> known = GeneratorModel.of(answer);
        if (known.isPresent() && stated != null && known.get() != stated) {
            throw link.failure("the generator is \"" + answer + "\", but output.model is " + Names.of(stated)
                    + "; check the address, or leave output.model out");
        }
        return known.or(() -> Optional.ofNullable(stated))
                .orElseThrow(() -> link.failure("there is no driver for \"" + answer + "\", only for "
                        + Stream.of(GeneratorModel.values())
                                .map(GeneratorModel::title)
                                .collect(Collectors.joining(", "))
                        + "; if it takes the commands of one of these, name that in output.model"));
    }
}
