package myobench.hardware.board;

import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Driver;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.Link;

/**
 * Starts and stops a board as its file says. Opening a serial port resets an Arduino, whose boot loader swallows
 * commands and on a Mega stays while they come. So nothing is sent until the board has spoken or had time to boot.
 */
final class BoardDriver implements Driver {
    /** A sketch may read a command until the line has been quiet for a second. */
    private static final double REPEAT_S = 1.5;

    private static final double GREETING_S = 0.5;
    private static final double FIRST_LINES_S = 4;
    private static final int BITS_PER_BYTE = 10;

    private static final FrameDecoder.Sink NOWHERE = new FrameDecoder.Sink() {
        @Override
        public void sample(double[] counts) {}

        @Override
        public void lost(int samples) {}
    };

    private final Link link;
    private final BoardKeys board;
    private final boolean serial;
    private final int channels;
    private final Specification specification;

    /** What was read to count the columns. It belongs to the first capture. */
    private final ByteArrayOutputStream firstLines = new ByteArrayOutputStream();

    /** With 0 {@code channels}, they are counted in the first lines of text. */
    BoardDriver(Link link, BoardKeys board, int channels, boolean serial) {
        this.link = link;
        this.board = board;
        this.serial = serial;
        this.channels = channels > 0 ? channels : countColumns();
        if (serial && board.startCommand().length > 0 && speaksWithin(board.bootS())) {
            stopIfLeftStreaming();
        }
        specification = new Specification(
                        board.board(),
                        board.requiredRateHz(),
                        Device.upTo(this.channels),
                        Collections.nCopies(this.channels, board.scale()),
                        board.band(),
                        Specification.USUAL_NOISE_LIMIT_UV,
                        board.wireFormat().period())
                .withClockLimit(board.clockLimitPpm());
    }

    @Override
    public Specification specification() {
        return specification;
    }

    @Override
    public String expectation() {
        String expected = board.board() + ", which are " + board.wireFormat().describe(channels)
                + (board.bits() == null ? "" : ", with values of " + board.bits() + " bits") + "; check the board file";
        if (!serial || board.baud() == null) {
            return expected;
        }
        double neededBaud =
                board.frame() == null ? 0 : BITS_PER_BYTE * board.frame().bytes(channels) * board.requiredRateHz();
        return expected + " and the baud rate of " + board.baud()
                + (neededBaud > board.baud() ? ", where these frames need " + Math.round(neededBaud) : "");
    }

    @Override
    public FrameDecoder start() {
        return new Started(board.wireFormat().decoder(board, channels));
    }

    @Override
    public void stop() {
        if (board.stopCommand().length > 0) {
            link.sendStop(board.stopCommand());
        }
    }

    /** A greeting ends by itself. */
    private void stopIfLeftStreaming() {
        if (board.stopCommand().length > 0) {
            link.drain(GREETING_S);
            if (speaksWithin(Link.POLL_S)) {
                stop();
            }
        }
    }

    private boolean speaksWithin(double patienceS) {
        byte[] buffer = new byte[4096];
        double endS = link.nowS() + patienceS;
        boolean heard = false;
        while (!heard && link.nowS() < endS) {
            heard = link.read(buffer) > 0;
        }
        return heard;
    }

    private int countColumns() {
        LineDecoder lines = new LineDecoder(Objects.requireNonNull(board.lines()), board, 0);
        byte[] buffer = new byte[4096];
        double endS = link.nowS() + FIRST_LINES_S + 4 / board.requiredRateHz();
        while (lines.width() == 0) {
            boolean late = link.nowS() > endS;
            int length = link.read(buffer);
            firstLines.write(buffer, 0, length);
            lines.accept(buffer, length, NOWHERE);
            if (late && lines.width() == 0) {
                throw firstLines.size() == 0
                        ? link.failure("the device is silent; check its power, its cable, and the port")
                        : link.misunderstood("sends bytes, but no frames of " + expectation());
            }
        }
        return lines.width();
    }

    /** Sends the start command, and once more if the board stays silent. */
    private final class Started implements FrameDecoder {
        private final FrameDecoder decoder;
        private double repeatAtS;

        Started(FrameDecoder decoder) {
            this.decoder = decoder;
            sendStart();
            repeatAtS = link.nowS() + REPEAT_S;
        }

        @Override
        public void accept(byte[] bytes, int length, Sink sink) {
            if (firstLines.size() > 0) {
                decoder.accept(firstLines.toByteArray(), firstLines.size(), sink);
                firstLines.reset();
            }
            decoder.accept(bytes, length, sink);
        }

        @Override
        public void flush(Sink sink) {
            decoder.flush(sink);
        }

        @Override
        public List<String> warnings() {
            return decoder.warnings();
        }

        @Override
        public void prompt(boolean bytesCame) {
            if (!bytesCame && link.nowS() > repeatAtS) {
                repeatAtS = Double.POSITIVE_INFINITY;
                sendStart();
            }
        }

        private void sendStart() {
            if (board.startCommand().length > 0) {
                link.write(board.startCommand());
            }
        }
    }
}
