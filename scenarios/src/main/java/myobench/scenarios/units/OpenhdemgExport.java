package myobench.scenarios.units;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import myobench.documents.Json;
import myobench.signals.Block;
import myobench.signals.Samples;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.MotorUnit;
import org.jspecify.annotations.Nullable;

/** Writes a decomposition as openhdemg saves one: a gzipped JSON object, each of whose values is JSON in a string. */
public final class OpenhdemgExport {
    public static final String FILE_NAME = "openhdemg.json";

    private static final int PIECE = 1024;

    private final Writer out;
    private String opening = "{";

    private OpenhdemgExport(Writer out) {
        this.out = out;
    }

    /** The units must have kept their pulse trains. Samples count from the start of the signal. */
    public static void write(
            Path file,
            String name,
            Samples signal,
            Decomposition result,
            @Nullable Double spacingMm,
            @Nullable Force force)
            throws IOException {
        List<MotorUnit> units = result.units();
        List<int[]> pulses =
                units.stream().map(unit -> unit.pulseTrain().pulses()).toList();
        int samples = (int) signal.samples();
        int perUnit = units.isEmpty() ? 0 : samples;
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                new GZIPOutputStream(Files.newOutputStream(file), 1 << 16), StandardCharsets.UTF_8))) {
            OpenhdemgExport export = new OpenhdemgExport(out);
            export.value("SOURCE", "CUSTOMCSV");
            export.value("FILENAME", name);
            export.table("RAW_SIGNAL", samples, signal.channels(), rows(signal));
            export.table("REF_SIGNAL", force == null ? 0 : samples, 1, t ->
                    new double[] {force == null ? 0 : force.values()[t]});
            export.table("ACCURACY", units.size(), 1, u ->
                    new double[] {Objects.requireNonNullElse(units.get(u).sil(), Double.NaN)});
            export.table(
                    "IPTS",
                    perUnit,
                    units.size(),
                    t -> units.stream()
                            .mapToDouble(unit -> unit.pulseTrain().at(t))
                            .toArray());
            export.value("MUPULSES", pulses);
            export.value("FSAMP", result.span().rateHz());
            export.key("IED").write("\"" + Objects.requireNonNullElse(spacingMm, Double.NaN) + "\"");
            export.value("EMG_LENGTH", samples);
            export.value("NUMBER_OF_MUS", units.size());
            export.table(
                    "BINARY_MUS_FIRING",
                    perUnit,
                    units.size(),
                    t -> pulses.stream()
                            .mapToDouble(fired -> Arrays.binarySearch(fired, t) >= 0 ? 1 : 0)
                            .toArray());
            export.table("EXTRAS", 0, 1, row -> new double[0]);
            out.write("}");
        }
    }

    /** For rows that are asked for in order. */
    private static IntFunction<double[]> rows(Samples signal) {
        Block[] piece = new Block[1];
        return t -> {
            if (t % PIECE == 0) {
                piece[0] = signal.read(t, (int) Math.min(PIECE, signal.samples() - t));
            }
            return piece[0].slice(t % PIECE, t % PIECE + 1).values();
        };
    }

    private Writer key(String key) throws IOException {
        out.write(opening + "\"" + key + "\": ");
        opening = ", ";
        return out;
    }

    private void value(String key, Object value) throws IOException {
        key(key).write(Json.tree(Json.tree(value).toString()).toString());
    }

    /** A data frame of pandas, in the orientation "split". */
    private void table(String key, int rows, int columns, IntFunction<double[]> row) throws IOException {
        key(key).write("\"{\\\"columns\\\":");
        count(columns);
        out.write(",\\\"index\\\":");
        count(rows);
        out.write(",\\\"data\\\":[");
        for (int r = 0; r < rows; r++) {
            out.write(Arrays.stream(row.apply(r))
                    .mapToObj(OpenhdemgExport::number)
                    .collect(Collectors.joining(",", r == 0 ? "[" : ",[", "]")));
        }
        out.write("]}\"");
    }

    private void count(int count) throws IOException {
        out.write("[");
        for (int i = 0; i < count; i++) {
            out.write(i == 0 ? "0" : "," + i);
        }
        out.write("]");
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return "null";
        }
        return value == (int) value ? Integer.toString((int) value) : Float.toString((float) value);
    }
}
