package myobench.scenarios.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;

/** A key, and the values that it takes in turn, as they were typed. */
public record Axis(String key, List<String> values) {
    /** Each is checked before the first is run, and all their results are held until the last is done. */
    static final int MOST_POINTS = 10_000;

    static final String NUMBER = "\\s*([-+]?\\d+(?:\\.\\d+)?)\\s*";

    private static final Pattern STEPPED = Pattern.compile(NUMBER + "\\.\\." + NUMBER + ":" + NUMBER);

    /** Reads {@code KEY=A,B,C} or {@code KEY=FROM..TO:STEP}. Commas within brackets belong to a value. */
    public static Axis parse(String text) {
        String[] parts = text.split("=", 2);
        Matcher stepped = STEPPED.matcher(parts[parts.length - 1]);
        List<String> values = stepped.matches() ? steps(text, stepped) : split(parts[parts.length - 1]);
        if (parts.length < 2
                || parts[0].isBlank()
                || values.stream().anyMatch(value -> value.isEmpty() || value.matches(NUMBER + "\\.\\..*"))) {
            throw new BadInputException("--vary " + text + ": expected KEY=A,B,C or KEY=FROM..TO:STEP");
        }
        return new Axis(parts[0].strip(), values.stream().distinct().toList());
    }

    /** The values as numbers, if they all are. */
    Optional<double[]> numbers() {
        return values.stream().allMatch(value -> Numbers.parse(value).isPresent())
                ? Optional.of(values.stream()
                        .mapToDouble(value -> Numbers.parse(value).orElseThrow())
                        .toArray())
                : Optional.empty();
    }

    private static List<String> steps(String text, Matcher range) {
        BigDecimal from = new BigDecimal(range.group(1));
        BigDecimal span = new BigDecimal(range.group(2)).subtract(from);
        BigDecimal size = new BigDecimal(range.group(3)).abs();
        if (size.signum() == 0 || span.abs().doubleValue() / size.doubleValue() >= MOST_POINTS) {
            throw new BadInputException(
                    "--vary " + text + ": expected a step that gives at most " + MOST_POINTS + " points");
        }
        BigDecimal step = span.signum() < 0 ? size.negate() : size;
        return IntStream.rangeClosed(0, span.divideToIntegralValue(step).intValue())
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i)))
                        .stripTrailingZeros()
                        .toPlainString())
                .toList();
    }

    private static List<String> split(String text) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char each = i < text.length() ? text.charAt(i) : ',';
            depth += "[{".indexOf(each) >= 0 ? 1 : "]}".indexOf(each) >= 0 ? -1 : 0;
            if (each == ',' && (depth == 0 || i == text.length())) {
                values.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        return values;
    }
}
