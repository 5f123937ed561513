package myobench.scoring.files;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.TextFiles;
import myobench.scoring.gestures.GroundTruth;
import myobench.signals.Segment;
import myobench.signals.Situation;
import org.jspecify.annotations.Nullable;

/**
 * What a truth file says of gestures. It is read as a stream, as its firings may fill hundreds of megabytes.
 *
 * @param segments the whole timeline, in order
 * @param trials the stretches whose windows are scored; the segments, where the file names none
 * @param faults the episodes of faults that come and go
 * @param situations the activities and postures that the segments state
 * @param simulated whether its onsets are those of the muscles, and not of a cue
 */
public record TruthFile(
        List<Segment> segments,
        List<Segment> trials,
        List<Segment> faults,
        List<Situation> situations,
        double rateHz,
        boolean simulated) {
    /** Of a recording that has none. */
    public static final TruthFile NONE =
            new TruthFile(List.of(), List.of(), List.of(), List.of(), Double.POSITIVE_INFINITY, false);

    /** A heartbeat is marked like an episode, but the heart does not stop, so there is no recovery from it. */
    public TruthFile {
        faults = faults.stream().filter(fault -> !fault.label().equals("ecg")).toList();
    }

    public static TruthFile read(Path file) {
        try (JsonParser parser = Json.parser(TextFiles.open(file))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException(file + ":1: is not a truth file; expected a JSON object with segments");
            }
            List<Segment> segments = List.of();
            List<Segment> trials = List.of();
            List<Segment> faults = List.of();
            List<Situation> situations = new ArrayList<>();
            boolean simulated = false;
            double rateHz = Double.POSITIVE_INFINITY;
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                if (!segments.isEmpty() && (key.equals("units") || key.equals("muscles"))) {
                    break;
                }
                switch (key) {
                    case "format" -> Documents.requireFormat(file.toString(), parser.getText());
                    case "rateHz" -> rateHz = parser.getValueAsDouble() >= 1 ? parser.getValueAsDouble() : rateHz;
                    case "segments" -> segments = segments(file, parser, situations::add);
                    case "trials" -> trials = segments(file, parser, situation -> {});
                    case "faults" -> faults = episodes(parser.readValueAsTree());
                    case "simulated" -> simulated = parser.getValueAsBoolean();
                    case "whiteNoiseUv" -> simulated = true;
                    default -> parser.skipChildren();
                }
            }
            situations.sort(Comparator.comparingDouble(Situation::startS));
            return new TruthFile(
                    segments,
                    trials.isEmpty() ? segments : trials,
                    faults,
                    Situation.joined(situations),
                    rateHz,
                    simulated);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new BadInputException(file + ":" + (at == null ? 1 : at.getLineNr()) + ": not valid JSON", e);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** The lead that the user gave, or else the one that suits these onsets. */
    public double leadS(@Nullable Double givenMs) {
        return givenMs != null ? givenMs / 1000 : simulated ? 0 : GroundTruth.CUE_LEAD_S;
    }

    /** For a stream of the whole recording. */
    public GroundTruth whole(@Nullable Double leadMs) {
        return new GroundTruth(
                0, trials, segments, faults, situations, rateHz, GroundTruth.Allowances.lead(leadS(leadMs)));
    }

    /** In a file that does not mark its episodes, they are the faults that start after the recording, clipping aside. */
    private static List<Segment> episodes(JsonNode marks) {
        return marks.valueStream()
                .filter(mark -> mark.path("episode")
                        .asBoolean(mark.path("startS").asDouble() > 0
                                && !mark.path("kind").asText().equals("clipping")))
                .map(mark -> new Segment(
                        mark.path("label").asText(mark.path("kind").asText("fault")),
                        mark.path("startS").asDouble(),
                        mark.path("endS").asDouble()))
                .toList();
    }

    private static List<Segment> segments(Path file, JsonParser parser, Consumer<Situation> situations)
            throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw malformed(file, parser);
        }
        List<Segment> segments = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            JsonNode node = parser.readValueAsTree();
            JsonNode start = node.path("startS");
            JsonNode end = node.path("endS");
            String label = node.path("label").asText("").strip();
            if (label.isEmpty() || !start.isNumber() || !end.isNumber() || end.doubleValue() < start.doubleValue()) {
                throw malformed(file, parser);
            }
            segments.add(new Segment(Segment.canonical(label), start.doubleValue(), end.doubleValue()));
            situations.accept(new Situation(
                    start.doubleValue(),
                    end.doubleValue(),
                    node.path("activity").asText("").strip(),
                    node.path("posture").asText("").strip()));
        }
        segments.sort(Comparator.comparingDouble(Segment::startS));
        return segments;
    }

    private static BadInputException malformed(Path file, JsonParser parser) {
        return new BadInputException(file + ":" + parser.currentLocation().getLineNr()
                + ": expected a list of segments, each with a label, a startS and a later endS");
    }
}
