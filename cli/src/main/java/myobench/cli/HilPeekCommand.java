package myobench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.hardware.link.BytePreview;
import myobench.hardware.link.Escapes;
import myobench.hardware.link.Link;
import myobench.hardware.link.Links;
import myobench.hardware.link.RememberingLink;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "peek",
        description = "Show what an unknown board sends, to help with writing its .board.yaml file.",
        footer = "%nExample: myobench hil peek --port /dev/ttyACM0 --baud 230400 --send 'START\\n'")
final class HilPeekCommand implements Callable<Integer> {
    /** An Arduino that is reset by opening its port has booted by then. */
    private static final double BOOT_S = 2;

    private static final double PATIENCE_S = 4;

    @Option(
            names = "--port",
            required = true,
            paramLabel = "PATH",
            description = "The serial port, or tcp://HOST:PORT.")
    String port = "";

    @Option(names = "--baud", paramLabel = "N", description = "The speed of a serial port. Default: ${DEFAULT-VALUE}.")
    int baud = 115_200;

    @Option(
            names = "--send",
            paramLabel = "TEXT",
            description = "A command that starts the stream. It may hold \\n, \\r and \\xFF.")
    String command = "";

    @Option(names = "--seconds", paramLabel = "N", description = "How long to listen. Default: 2.")
    double seconds = 2;

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (!(seconds > 0 && seconds <= 3600)) {
            throw new BadInputException(
                    "--seconds is " + Numbers.plain(seconds) + "; expected more than 0, up to 3600");
        } else if (baud < 50) {
            throw new BadInputException("--baud is " + baud + "; expected one such as 115200");
        }
        byte[] start = Escapes.bytes("--send", command);
        try (RememberingLink link = new RememberingLink(Links.open(port, baud))) {
            if (start.length > 0) {
                awaitBytes(link, Links.isAddress(port) ? 0 : BOOT_S);
                link.write(start);
            }
            if (!awaitBytes(link, PATIENCE_S)) {
                throw link.failure("the device is silent; check its power and the port, or start it with --send");
            }
            double bytesPerS = listen(link);
            print(link.preview(), bytesPerS);
        }
        return Status.DONE;
    }

    private static boolean awaitBytes(Link link, double patienceS) {
        return link.await(Pattern.compile("(?s)."), patienceS).isPresent();
    }

    /** Listens, and returns the bytes in a second; NaN if they came all at once. */
    private double listen(RememberingLink link) {
        SimpleRegression arrivals = new SimpleRegression();
        byte[] buffer = new byte[4096];
        for (double startS = link.nowS(); link.nowS() - startS < seconds; ) {
            if (link.read(buffer) > 0) {
                arrivals.addData(link.nowS() - startS, (double) link.count());
            }
        }
        return arrivals.getSlope();
    }

    private void print(BytePreview preview, double bytesPerS) {
        double rateHz = bytesPerS / preview.bytesPerFrame().orElse(Double.NaN);
        List<String> lines = new ArrayList<>(preview.sentences());
        if (Double.isFinite(rateHz)) {
            lines.add("About " + Numbers.rounded(rateHz, 3) + (preview.isText() ? " lines" : " frames")
                    + " come in a second.");
        }
        output.print(
                Json.document()
                        .put("text", preview.isText())
                        .put("bytesPerS", Json.finite(bytesPerS))
                        .put(
                                "bytesPerFrame",
                                Json.finite(preview.bytesPerFrame().orElse(Double.NaN)))
                        .put("rateHz", Json.finite(rateHz))
                        .set("summary", Json.tree(lines)),
                String.join("\n", lines) + "\n");
    }
}
