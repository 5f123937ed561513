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
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.TextFiles;
import myobench.scoring.gestures.GroundTruth;
import myobench.signals.Segment;

/**
 * What a truth file says of gestures. It is read as a stream, as its firings may fill hundreds of megabytes.
 *
 * @param segments the whole timeline, in order
 * @param trials the stretches whose windows are scored; the segments, where the file names none
 */
public record TruthFile(List<Segment> segments, List<Segment> trials, double rateHz) {
    public static TruthFile read(Path file) {
        try (JsonParser parser = Json.parser(TextFiles.open(file))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException(file + ":1: is not a truth file; expected a JSON object with segments");
            }
            List<Segment> segments = List.of();
            List<Segment> trials = List.of();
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
                    case "segments" -> segments = segments(file, parser);
                    case "trials" -> trials = segments(file, parser);
                    default -> parser.skipChildren();
                }
            }
            return new TruthFile(segments, trials.isEmpty() ? segments : trials, rateHz);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new BadInputException(file + ":" + (at == null ? 1 : at.getLineNr()) + ": not valid JSON", e);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** For a stream of the whole recording. */
    public GroundTruth whole() {
        return new GroundTruth(0, trials, segments, rateHz);
    }

    private static List<Segment> segments(Path file, JsonParser parser) throws IOException {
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
        }
        segments.sort(Comparator.comparingDouble(Segment::startS));
        return segments;
    }

    private static BadInputException malformed(Path file, JsonParser parser) {
        return new BadInputException(file + ":" + parser.currentLocation().getLineNr()
                + ": expected a list of segments, each with a label, a startS and a later endS");
    }
}
