package myobench.signals.format.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.signals.format.Columns;
import myobench.signals.format.StoredTimes;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Series;

/** What an array's attributes and the variables beside it say: its rate, and its channels' names, units and scale. */
final class Neighbours {
    private static final Pattern SIGNAL = Pattern.compile("data|values|wave|trial|emg|eeg|sig(nals?)?");
    private static final Pattern OWN_NAME = Pattern.compile("name|title");
    private static final Pattern CHANNEL_NAME = Pattern.compile("labels?|name|title");
    private static final Pattern CHANNEL_UNIT = Pattern.compile("units?");

    /** Beside these, the frequency is the sample rate: in NinaPro, Qualisys and Noraxon. */
    private static final Pattern KNOWN_LAYOUT = Pattern.compile("restimulus|labels|boardname|units");

    private final Variable array;
    private final Variable home;

    Neighbours(Variable array) {
        this.array = array;
        home = array.whole().parent();
    }

    /** Whether it is called the data of a structure that states its rate, as makers' exports have it. */
    boolean marksAsData() {
        return Vocabulary.is(array, Vocabulary.DATA) && rateIn(home, 0).length > 0;
    }

    /** If it is one channel with a rate and a name of its own, what holds these: a structure, or the array itself. */
    Optional<Variable> channel() {
        Variable holder =
                Vocabulary.is(array, Vocabulary.DATA) && array.attributes().isEmpty() ? home : array;
        boolean described = array.numbers().isVector()
                && holder.all(OWN_NAME).findAny().isPresent()
                && holder.all(CHANNEL_UNIT).findAny().isPresent()
                && rateIn(holder, 1).length > 0;
        return described ? Optional.of(holder) : Optional.empty();
    }

    /** One for all channels, or one for each; NaN if none is stated. The nearest statement holds. */
    double[] ratesHz(int channels, long samples, Consumer<String> warnings) {
        return Stream.concat(Stream.of(array), array.ancestors().stream())
                .flatMap(scope -> Stream.concat(Stream.of(scope), scope.all(Vocabulary.SETTINGS)))
                .map(scope -> rateIn(scope, channels))
                .filter(rates -> rates.length > 0)
                .findFirst()
                .orElseGet(() -> new double[] {rateOfTimes(samples, warnings)});
    }

    /** Every list of texts that may be the names of its channels. */
    List<List<String>> nameLists() {
        return about(Vocabulary.NAMES)
                .filter(each -> !each.plainKey().startsWith("block")
                        || each.plainKey().replace("items", "values").equals(array.plainKey()))
                .map(each -> texts(each, CHANNEL_NAME))
                .filter(names -> !names.isEmpty() && names.stream().distinct().count() > names.size() / 2)
                .toList();
    }

    List<String> names(int channels) {
        return nameLists().stream()
                .filter(names -> names.size() == channels)
                .findFirst()
                .orElse(Collections.nCopies(channels, ""));
    }

    List<String> units(int channels) {
        return about(Vocabulary.UNITS)
                .map(each -> texts(each, CHANNEL_UNIT))
                .map(units -> units.size() == 1 ? Collections.nCopies(channels, units.get(0)) : units)
                .filter(units -> units.size() == channels)
                .findFirst()
                .orElse(Collections.nCopies(channels, ""));
    }

    /** Turns stored numbers into their unit. Spike2 states a scale whether or not it has applied it. */
    UnaryOperator<Series> scale() {
        boolean counts = array.numbers().whole() && home.has("interval") && home.has("title");
        Variable scope = counts ? home : array;
        double gain = first(scope, "scale", "scalefactor", "conversion");
        double offset = first(scope, "offset", "addoffset");
        return stored -> Double.isNaN(gain) ? stored : stored.scaled(gain, Double.isNaN(offset) ? 0 : offset);
    }

    /** A number beside it, under the first of these keys; else NaN. */
    double stated(String... keys) {
        return first(home, keys);
    }

    /** Every list beside it that may have a label for each of its trials. */
    List<List<String>> labelLists() {
        return Stream.concat(array.all(Vocabulary.LABELS), home.all(Vocabulary.LABELS))
                .map(Neighbours::labels)
                .toList();
    }

    /** The texts or numbers of a variable as labels; none if there is one for each of very many samples. */
    static List<String> labels(Variable variable) {
        if (!variable.elements().isEmpty()) {
            return variable.elements().stream()
                    .map(each -> each.text().isEmpty() ? label(each.number()) : each.text())
                    .toList();
        }
        return variable.array()
                .filter(numbers -> numbers.isVector() && numbers.count() <= Contents.MOST_ANNOTATIONS)
                .map(numbers -> LongStream.range(0, numbers.count())
                        .mapToObj(i -> label(numbers.vector().get(i)))
                        .toList())
                .orElseGet(variable::texts);
    }

    private static String label(double number) {
        return Double.isFinite(number) ? Numbers.rounded(number, Columns.TEXT_DIGITS) : "";
    }

    /** Its attributes, and the variables beside it unless those may as well be about another array. */
    private Stream<Variable> about(Pattern keys) {
        String block = block();
        Stream<Variable> ofBlock =
                block.isEmpty() ? Stream.empty() : home.all(Pattern.compile("(" + keys.pattern() + ")" + block));
        boolean meant = Vocabulary.is(array, SIGNAL)
                || array.plainKey().matches("block\\d+values")
                || (!Vocabulary.describes(array)
                        && home.fields().stream()
                                .filter(each -> !each.key().equals(array.key()) && !Vocabulary.describes(each))
                                .allMatch(each ->
                                        each.array().map(NumberArray::count).orElse(0L) <= 1));
        return Stream.of(array.all(keys), ofBlock, meant ? home.all(keys) : Stream.<Variable>empty())
                .flatMap(Function.identity());
    }

    /** Older LabChart ends the name of each variable in that of its block, as in {@code titles_block1}. */
    private String block() {
        return array.plainKey().matches("datablock\\d+") ? array.plainKey().substring("data".length()) : "";
    }

    /** A list of texts, or a field of each structure in an array such as EEGLAB's {@code chanlocs}. */
    private static List<String> texts(Variable list, Pattern field) {
        List<String> own = list.texts();
        return !own.isEmpty()
                ? own
                : list.structures().stream()
                        .flatMap(each -> each.all(field).limit(1))
                        .map(Variable::text)
                        .toList();
    }

    /** Empty if the scope states no rate, and NaN if it states several. */
    private static double[] rateIn(Variable scope, int channels) {
        List<Variable> stated = new ArrayList<>(scope.all(Vocabulary.RATE).toList());
        if (stated.isEmpty()) {
            boolean known = scope.all(KNOWN_LAYOUT).findAny().isPresent();
            Stream.concat(scope.attributes().stream(), scope.get("startingtime").attributes().stream())
                    .filter(each -> Vocabulary.is(each, Vocabulary.VAGUE_RATE))
                    .forEach(stated::add);
            stated.addAll(known && scope.has("frequency") ? List.of(scope.get("frequency")) : List.of());
        }
        for (Variable each : stated) {
            if (each.array()
                    .filter(rates -> rates.count() > 1 && (channels == 0 || rates.count() == channels))
                    .isPresent()) {
                return channels == 0
                        ? new double[] {Double.NaN}
                        : each.numbers().values();
            }
        }
        double[] rates = DoubleStream.concat(
                        stated.stream().mapToDouble(Variable::number), DoubleStream.of(rateOfInterval(scope)))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .distinct()
                .toArray();
        return rates.length > 1 ? new double[] {Double.NaN} : rates;
    }

    /** BIOPAC states the interval between samples with its unit, and Spike2 and Signal in seconds. */
    private static double rateOfInterval(Variable scope) {
        double intervalS = scope.has("values")
                ? scope.get("interval").number()
                : scope.get("isi").number()
                        * switch (scope.get("isiunits").text()) {
                            case "ms", "msec" -> 1e-3;
                            case "s", "sec", "seconds" -> 1;
                            default -> Double.NaN;
                        };
        return Double.parseDouble(Numbers.rounded(1 / intervalS, 9));
    }

    private double rateOfTimes(long samples, Consumer<String> warnings) {
        Variable ticks = home.get("ticktimes" + block());
        for (Variable times :
                Stream.concat(Stream.of(ticks), home.all(Vocabulary.TIME)).toList()) {
            if (times.array()
                    .filter(each -> each.isVector() && each.count() == samples)
                    .isPresent()) {
                return StoredTimes.rateHz(
                                times.equals(ticks) ? "time (s)" : times.key(),
                                samples,
                                times.numbers().vector()::get,
                                warnings)
                        .orElse(Double.NaN);
            }
        }
        return Double.NaN;
    }

    private static double first(Variable scope, String... keys) {
        return Stream.of(keys)
                .mapToDouble(key -> scope.get(key).number())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }
}
