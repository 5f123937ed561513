package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Interruption;
import myobench.live.feed.Chunk;
import myobench.live.feed.Feed;
import myobench.live.record.Recording;

/** {@code hil capture} of a stream, which has values where an amplifier has counts. */
final class StreamCapture {
    private StreamCapture() {}

    static int run(DeviceOptions device, RecordingOptions options, Path out, Output output)
            throws InterruptedException {
        Recording.check(out);
        try (LiveInput input = LiveInput.open(null, device, options, new ArrayOptions());
                Interruption interruption = Interruption.watch()) {
            Feed feed = input.feed();
            feed.endWhen(interruption::requested);
            Recording recording = Recording.to(out, feed);
            boolean shown = TerminalProgress.suitsStderr();
            Optional<String> problem = Optional.empty();
            try (recording;
                    CaptureProgress progress = new CaptureProgress(
                            feed.layout(),
                            device.seconds,
                            output.command.commandLine().getErr())) {
                for (Chunk chunk = feed.nextChunk();
                        chunk != null && recording.failure().isEmpty();
                        chunk = feed.nextChunk()) {
                    recording.offer(chunk);
                    if (shown) {
                        progress.update(feed.samples(), feed.lostSamples());
                    }
                }
                if (!interruption.requested() && feed.isShort()) {
                    problem = Optional.of(feed.name() + ": the sender went away");
                }
            } catch (UncheckedIOException e) {
                problem = Optional.of(String.valueOf(e.getMessage()));
            }
            if (recording.failure().isPresent()) {
                throw recording.failure().get();
            }
            recording.remarks().forEach(remark -> output.note(out + ": " + remark));
            double durationS = feed.samples() / feed.layout().rateHz();
            if (problem.isPresent()) {
                throw new DeviceException(problem.get()
                        + (durationS == 0
                                ? ""
                                : ". " + out + " holds the first " + Numbers.fixed(durationS, 1) + " s"));
            }
            print(feed, recording, durationS, output);
            if (2 * feed.lostSamples() > feed.samples()) {
                throw new DeviceException(feed.name() + ": " + feed.lostSamples() + " of " + feed.samples()
                        + " samples were lost; check the sender, and the rate that it states");
            }
            return Status.DONE;
        }
    }

    private static void print(Feed feed, Recording recording, double durationS, Output output) {
        ObjectNode document = Json.document()
                .put("file", recording.file().toString())
                .put("amplifier", feed.name())
                .put("channels", feed.layout().channels())
                .put("unit", feed.description().units().get(0))
                .put("rateHz", feed.layout().rateHz())
                .put("durationS", durationS)
                .put("samples", feed.samples())
                .put("lostSamples", feed.lostSamples())
                .set("gaps", Json.tree(recording.gaps()));
        TextTable table = new TextTable("");
        table.add("file", recording.file().toString());
        table.add("stream", feed.name());
        table.add("signal", feed.layout().describe());
        table.add("samples", feed.samples() + ", " + Numbers.fixed(durationS, 1) + " s");
        table.add("lost samples", Long.toString(feed.lostSamples()));
        table.add("gaps", Integer.toString(recording.gaps().size()));
        output.print(document, table.text());
        output.flush();
    }
}
