package myobench.signals.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.signals.Source;
import myobench.signals.stream.ListenAddress;

/** A signal that {@code myobench serve} sends, named {@code tcp://HOST:PORT} wherever a file can be. */
public final class TcpFormat implements RecordingFormat {

    /** As a path, the address has lost one of its slashes. */
    private static final Pattern ADDRESS = Pattern.compile("(?i)tcp:/+" + ListenAddress.HOST + ":(\\d{1,5})");

    private static final int PATIENCE_MS = 10_000;

    @Override
    public String name() {
        return "tcp";
    }

    @Override
    public String summary() {
        return "A signal from myobench serve.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return false;
    }

    @Override
    public Columns open(Path file) throws IOException {
        Matcher parts = ADDRESS.matcher(file.toString());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFFFF) {
            throw new BadInputException(
                    StreamAddress.typed(file) + ": expected an address such as tcp://127.0.0.1:7400");
        }
        String address = StreamAddress.typed(file);
        Socket socket = new Socket();
        try {
            socket.connect(new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))), PATIENCE_MS);
            socket.setSoTimeout(PATIENCE_MS);
            return new FrameReader(address, socket.getInputStream());
        } catch (IOException e) {
            socket.close();
            String why = e instanceof UnknownHostException ? "the host is unknown" : e.getMessage();
            throw new UncheckedIOException(address + ": no server answers: " + why + "; start myobench serve first", e);
        } catch (RuntimeException e) {
            socket.close();
            throw e;
        }
    }

    @Override
    public void write(Source source, Path file) {
        throw new BadInputException("a stream is sent with myobench serve");
    }
}
