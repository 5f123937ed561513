package myobench.hardware.amplifier;

import java.util.List;
import myobench.hardware.link.Link;

/** A connected amplifier, which can be started any number of times. Closing it closes its link. */
public final class Amplifier implements AutoCloseable {
    private final Link link;
    private final Driver driver;
    private final Specification specification;

    private Amplifier(Link link, Driver driver, List<Integer> inputs) {
        this.link = link;
        this.driver = driver;
        specification = inputs.isEmpty()
                ? driver.specification()
                : driver.specification().only(inputs);
    }

    /** Takes over the link. {@code inputs} count from 1, and become the channels; none means the usual ones. */
    public static Amplifier connect(Link link, AmplifierSettings settings, List<Integer> inputs) {
        try {
            return new Amplifier(link, settings.kind().connect(link, settings, inputs), inputs);
        } catch (RuntimeException e) {
            link.close();
            throw e;
        }
    }

    public Specification specification() {
        return specification;
    }

    /** Streams until the capture is closed, or has so many samples. */
    public Capture start(long samples) {
        return new Capture(link, driver, specification, samples);
    }

    /** The clock on which batches arrive. */
    public double nowS() {
        return link.nowS();
    }

    @Override
    public void close() {
        link.close();
    }
}
