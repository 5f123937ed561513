package myobench.hardware.replay;

import java.util.List;

/** The link on which a finished controller sends its commands. Its failures are those of a device. */
public interface CommandSource extends AutoCloseable {
    /** A command's label, and when it arrived. */
    record Heard(String label, double atS) {}

    /** The clock on which commands arrive. */
    double nowS();

    /** Listens until this time, and returns what has come since the last call. */
    List<Heard> until(double endS);

    @Override
    void close();
}
