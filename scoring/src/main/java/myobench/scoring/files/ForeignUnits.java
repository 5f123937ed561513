package myobench.scoring.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.scoring.units.ScoredUnit;
import myobench.signals.Layout;
import myobench.signals.format.array.MatCells;
import myobench.signals.format.array.MatFormat;

/** The firings in the binary files of openhdemg, MUedit and DEMUSE, which all store sample numbers. */
final class ForeignUnits {
    private static final int HEAD_BYTES = 128;

    private static final String PULSES = "MUPULSES";
    private static final String RATE = "FSAMP";

    private static final String EDITED = "edition.Dischargetimes";
    private static final String UNEDITED = "signal.Dischargetimes";
    private static final String MUEDIT_RATE = "signal.fsamp";
    private static final String DEMUSE = "MUPulses";
    private static final String DEMUSE_RATE = "fsamp";

    /** MUedit marks a unit for removal by leaving it two firings. */
    private static final int FEWEST_MUEDIT_FIRINGS = 3;

    private final Path file;

    private ForeignUnits(Path file) {
        this.file = file;
    }

    /** Empty if the file is neither gzipped nor MATLAB's. */
    static Optional<List<ScoredUnit>> read(Path file) {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        if (head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
            return Optional.of(new ForeignUnits(file).openhdemg());
        }
        return new MatFormat().recognizes(head) ? Optional.of(new ForeignUnits(file).matlab()) : Optional.empty();
    }

    /** Each value is a string that holds JSON again. Those with the signals are huge, and are skipped unread. */
    private List<ScoredUnit> openhdemg() {
        Map<String, JsonNode> values = new HashMap<>();
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser =
                        Json.parser(new InputStreamReader(new GZIPInputStream(in, 1 << 16), StandardCharsets.UTF_8))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String key = parser.currentName();
                if (token == JsonToken.VALUE_STRING && (PULSES.equals(key) || RATE.equals(key))) {
                    Json.parse(parser.getText()).ifPresent(value -> values.put(key, value));
                }
            }
        } catch (IOException e) {
            throw new BadInputException(file + ": is gzipped, but damaged or not openhdemg's JSON; save it again", e);
        }
        JsonNode pulses = values.get(PULSES);
        JsonNode rate = values.get(RATE);
        if (pulses == null
                || rate == null
                || !pulses.isArray()
                || !pulses.valueStream().allMatch(JsonNode::isArray)) {
            throw error(
                    "has no units; expected openhdemg's " + RATE + ", and " + PULSES + " with a list for each unit");
        }
        double rateHz = checkedRate(RATE, number(rate));
        List<ScoredUnit> units = new ArrayList<>();
        for (JsonNode samples : pulses) {
            double[] numbers =
                    samples.valueStream().mapToDouble(ForeignUnits::number).toArray();
            units.add(unit(Integer.toString(units.size()), numbers, 0, rateHz));
        }
        return units;
    }

    /** MUedit has a row of cells for each grid, padded with empty ones. Its edited units replace those that it found. */
    private List<ScoredUnit> matlab() {
        Map<String, List<MatCells.Numbers>> found =
                MatCells.read(file, List.of(EDITED, UNEDITED, MUEDIT_RATE, DEMUSE, DEMUSE_RATE));
        String firings = Stream.of(EDITED, UNEDITED, DEMUSE)
                .filter(found::containsKey)
                .findFirst()
                .orElseThrow(() -> error("has no units; expected MUedit's " + UNEDITED + " or DEMUSE's " + DEMUSE));
        boolean demuse = firings.equals(DEMUSE);
        String rate = demuse ? DEMUSE_RATE : MUEDIT_RATE;
        double rateHz = checkedRate(
                rate,
                found.getOrDefault(rate, List.of()).stream()
                        .flatMapToDouble(cell -> Arrays.stream(cell.values()))
                        .findFirst()
                        .orElse(Double.NaN));
        List<MatCells.Numbers> cells = found.getOrDefault(firings, List.of());
        boolean grids = !demuse && cells.stream().anyMatch(cell -> cell.row() > 1);
        List<ScoredUnit> units = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            MatCells.Numbers cell = cells.get(i);
            if (cell.values().length >= (demuse ? 1 : FEWEST_MUEDIT_FIRINGS)) {
                String name = grids ? cell.row() + ":" + cell.column() : Integer.toString(i + 1);
                units.add(unit(name, cell.values(), 1, rateHz));
            }
        }
        return units;
    }

    private ScoredUnit unit(String name, double[] samples, int firstSample, double rateHz) {
        if (!Arrays.stream(samples).allMatch(Double::isFinite)) {
            throw error("unit " + name + " has a firing that is no number; expected sample numbers");
        }
        double[] firingsS = Arrays.stream(samples)
                .map(sample -> (sample - firstSample) / rateHz)
                .sorted()
                .toArray();
        return new ScoredUnit(name, firingsS, List.of(), Double.NaN);
    }

    private double checkedRate(String key, double rateHz) {
        if (!(rateHz >= 1 && rateHz <= Layout.HIGHEST_RATE_HZ)) {
            throw error(key + " is " + (Double.isFinite(rateHz) ? Numbers.plain(rateHz) : "missing")
                    + "; expected the sample rate in Hz");
        }
        return rateHz;
    }

    private static double number(JsonNode value) {
        return value.isNumber() ? value.asDouble() : Double.NaN;
    }

    private BadInputException error(String problem) {
        return new BadInputException(file + ": " + problem);
    }
}
