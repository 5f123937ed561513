package myobench.hardware.amplifier;

import java.util.List;
import myobench.hardware.link.Link;
import myobench.hardware.link.RememberingLink;

/** A connected amplifier, which can be started any number of times. Closing it closes its link. */
public final class Amplifier implements AutoCloseable {
    private final Link link;
    private final Driver driver;
    private final Specification specification;

    private Amplifier(Link link, Driver driver, List<Integer> inputs, List<Driver.Auxiliary> auxiliary) {
        this.link = link;
        this.driver = driver;
        Specification all = driver.specification();
        specification = all.choosing(inputs.isEmpty() ? all.inputs() : inputs, auxiliary);
    }

    /** Takes over the link. {@code inputs} count from 1, and become the channels; none means the usual ones. */
    public static Amplifier connect(Link link, AmplifierSettings settings, List<Integer> inputs) {
        try {
            Link remembering = new RememberingLink(link);
            return new Amplifier(
                    remembering, settings.kind().connect(remembering, settings, inputs), inputs, List.of());
        } catch (RuntimeException e) {
            link.close();
            throw e;
        }
    }

    /** The same connection, with the device's auxiliary channels after its inputs, if it has any. */
    public Amplifier withAuxiliary() {
        return new Amplifier(link, driver, specification.inputs(), driver.auxiliary());
    }

    /** Forgets what a device that streams unasked has sent so far. */
    public void discardUnread() {
        link.discard();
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
