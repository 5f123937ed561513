package myobench.hardware.emulator;

/** The emulated device's end of its link to another program. No call waits. */
interface DevicePort extends AutoCloseable {
    /** What the other program opens. */
    String path();

    /** Whether a program has the other end open. */
    boolean attached();

    /** Reads what is there, and returns its length. */
    int read(byte[] into);

    /** Writes what fits, and returns the rest. */
    byte[] write(byte[] bytes);

    @Override
    void close();
}
