package myobench.hardware.link;

/** Keeps the latest bytes of another link, so that an error can show them. */
public final class RememberingLink implements Link {
    private static final int KEPT_BYTES = 1 << 14;

    private final Link link;
    private final byte[] ring = new byte[KEPT_BYTES];
    private long count;

    public RememberingLink(Link link) {
        this.link = link;
    }

    /** How many bytes have been read. */
    public long count() {
        return count;
    }

    public BytePreview preview() {
        byte[] latest = new byte[(int) Math.min(count, KEPT_BYTES)];
        for (int i = 0; i < latest.length; i++) {
            latest[i] = ring[(int) ((count - latest.length + i) % KEPT_BYTES)];
        }
        return new BytePreview(latest);
    }

    @Override
    public DeviceException misunderstood(String problem) {
        return failure(
                count == 0
                        ? problem
                        : problem + ". " + String.join(" ", preview().sentences()));
    }

    @Override
    public int read(byte[] into) {
        int length = link.read(into);
        for (int i = 0; i < length; i++) {
            ring[(int) (count++ % KEPT_BYTES)] = into[i];
        }
        return length;
    }

    @Override
    public String name() {
        return link.name();
    }

    @Override
    public void write(byte[] bytes) {
        link.write(bytes);
    }

    @Override
    public void discard() {
        link.discard();
    }

    @Override
    public double nowS() {
        return link.nowS();
    }

    @Override
    public void close() {
        link.close();
    }
}
