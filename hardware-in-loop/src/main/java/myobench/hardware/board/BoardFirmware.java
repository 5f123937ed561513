package myobench.hardware.board;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;

/** An ideal board that does what its file says. Where that gives no scale, it has a plausible one. */
final class BoardFirmware implements Firmware {
    /** What a converter of unknown scale spans, as far as its counts are not finer than the finest below. */
    private static final double SPAN_UV = 5000;

    private static final double FINEST_UV = 0.1;
    private static final double NOISE_UV = 1.5;

    /** The analogue path is not simulated finely enough for a higher corner. */
    private static final double HIGHEST_CORNER_HZ = 3500;

    private final BoardKeys board;
    private final int channels;
    private final SampleEncoder encoder;
    private final String start;
    private final String stop;
    private final StringBuilder heard = new StringBuilder();
    private boolean streaming;
    private long samples;

    BoardFirmware(BoardKeys board, int channels) {
        this.board = board;
        this.channels = channels;
        Scale counts = board.scale();
        double plausibleUv = counts.whole() ? Math.max(FINEST_UV, SPAN_UV / (2 * counts.range())) : 1;
        encoder = new SampleEncoder(
                board, Objects.requireNonNullElse(board.uvPerCount(), Math.min(plausibleUv, SPAN_UV)));
        start = new String(board.startCommand(), StandardCharsets.ISO_8859_1);
        stop = new String(board.stopCommand(), StandardCharsets.ISO_8859_1);
        streaming = start.isEmpty();
    }

    @Override
    public FrontEnd frontEnd() {
        Specification.Band band = Objects.requireNonNullElse(board.band(), new Specification.Band(0, 0));
        return new FrontEnd(channels, simulated(band.lowerHz()), simulated(band.upperHz()), false, NOISE_UV);
    }

    @Override
    public double rateHz() {
        return board.requiredRateHz();
    }

    @Override
    public boolean streaming() {
        return streaming;
    }

    /** The same command for both toggles the stream. With no start command nothing could start it again, so it never stops. */
    @Override
    public void receive(int command, ByteArrayOutputStream out) {
        String awaited = streaming ? stop : start;
        heard.append((char) command).delete(0, Math.max(0, heard.length() - awaited.length()));
        if (!start.isEmpty() && !awaited.isEmpty() && awaited.contentEquals(heard)) {
            streaming = !streaming;
            heard.setLength(0);
        }
    }

    @Override
    public void convert(double[] inputsUv, ByteArrayOutputStream out) {
        encoder.write(inputsUv, samples++, out);
    }

    private static double simulated(double cornerHz) {
        return cornerHz > HIGHEST_CORNER_HZ ? 0 : cornerHz;
    }
}
