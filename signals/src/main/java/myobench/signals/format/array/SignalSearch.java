package myobench.signals.format.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.signals.format.track.Contents;

/** Finds the signal among the variables of a file: the one that the user names, or the only one that can be meant. */
final class SignalSearch {
    private static final int MOST_LISTED = 10;
    private static final Pattern SUBSCRIPTS = Pattern.compile("(.*)\\(((?::|\\d{1,9})(?:,(?::|\\d{1,9}))+)\\)");
    private static final Pattern INDEX = Pattern.compile("[({](\\d+|\\*)[)}]");

    /** The number of an element, or that in a name such as {@code trial_3}. */
    private static final Pattern TRIAL_NUMBER =
            Pattern.compile("(?i)(?<=[({]|\\b(?:trial|epoch|rep|repetition)[_ -]?)\\d+");

    private final Contents contents;
    private final Variable top;

    SignalSearch(Contents contents, Variable top) {
        this.contents = contents;
        this.top = top;
    }

    Candidate find(String name) {
        return name.isBlank() ? automatic() : named(name);
    }

    /**
     * The variables and attributes that a name stands for. It may list several, and hold {@code *}. Without its
     * indices, as in {@code trials.emg}, a path stands for all elements.
     */
    List<Variable> matching(String name) {
        List<Variable> all = top.walk(each -> true);
        List<Variable> found = new ArrayList<>();
        for (String part : name.split(",(?![^({]*[)}])", -1)) {
            String wanted = tidy(part);
            Pattern glob = Pattern.compile(
                    Stream.of(wanted.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining("[^./]*")));
            Predicate<Variable> fits = each -> glob.matcher(each.path()).matches()
                    || glob.matcher(each.gridPath()).matches()
                    || (withoutIndices(each.path()).equals(wanted)
                            && each.elements().isEmpty());
            List<Variable> matches = all.stream().filter(fits).toList();
            if (matches.isEmpty()) {
                matches = all.stream()
                        .flatMap(each -> each.attributes().stream())
                        .filter(fits)
                        .toList();
            }
            if (matches.isEmpty()) {
                return List.of();
            }
            found.addAll(matches);
        }
        return found.stream().distinct().toList();
    }

    private Candidate automatic() {
        List<Variable> arrays = arrays();
        List<Candidate> candidates = grouped(arrays);
        if (candidates.isEmpty()) {
            throw contents.error(
                    "holds no signal; expected a real matrix of samples and channels, not a table or object");
        }
        List<Candidate> plain = arrays.stream()
                .filter(each -> !each.isInElement())
                .map(Candidate::new)
                .toList();
        Optional<Candidate> matrix = only(plain, each -> each.first().numbers().rank() <= 2);
        long largest = candidates.stream().mapToLong(Candidate::count).max().orElse(0);
        Predicate<Candidate> emg = each -> each.first().plainKey().equals("emg");
        Candidate meant = only(plain, emg)
                .or(() -> only(candidates, each -> true))
                .or(() -> matrix.filter(each -> each.count() == largest))
                .or(() -> only(candidates, emg))
                .or(() -> only(candidates, each -> each.first().key().equals(Vocabulary.DEMUSE_SIGNAL)))
                .or(() -> only(candidates, each -> new Neighbours(each.first()).marksAsData()))
                .orElse(null);
        if (meant == null) {
            meant = matrix.orElseThrow(() -> refusal("holds several arrays"));
            contents.warn(meant.describe() + " is read, though it is not the largest; --variable chooses among "
                    + listed(candidates));
        }
        return meant;
    }

    private Candidate named(String name) {
        for (Candidate candidate : grouped(arrays())) {
            if (candidate.name().equals(tidy(name))) {
                return candidate;
            }
        }
        List<Variable> matches = matching(name);
        List<Variable> parts = matches.stream()
                .filter(each -> holdsArray(each) && (!name.contains("*") || !Vocabulary.describes(each)))
                .toList();
        if (parts.isEmpty()) {
            parts = matches.stream()
                    .map(each -> new SignalSearch(contents, each))
                    .filter(within -> !within.arrays().isEmpty())
                    .flatMap(within -> within.automatic().parts().stream())
                    .toList();
        }
        Matcher subscripts = SUBSCRIPTS.matcher(name.replace(" ", ""));
        if (parts.isEmpty() && subscripts.matches()) {
            String whole = name.substring(0, name.lastIndexOf('('));
            parts = find(whole).parts().stream()
                    .map(each -> sliced(each, subscripts.group(2).split(",", -1)))
                    .toList();
        }
        if (parts.isEmpty()) {
            throw refusal("has no real matrix " + name);
        }
        return new Candidate(name, parts);
    }

    /** The part that subscripts such as {@code (:,:,2)} leave. They count from 1. */
    private Variable sliced(Variable variable, String[] subscripts) {
        NumberArray array = variable.numbers();
        for (int axis = 0; axis < subscripts.length; axis++) {
            int index = subscripts[axis].equals(":") ? 1 : Integer.parseInt(subscripts[axis]);
            if (subscripts.length != array.rank() || index < 1 || index > array.size(axis)) {
                throw contents.error(new Candidate(variable).describe() + " has no part ("
                        + String.join(",", subscripts) + "); expected : or a number from 1 for each of its sides");
            }
            array = subscripts[axis].equals(":") ? array : array.at(axis, index - 1);
        }
        return variable.sliced(array.keeping(IntStream.range(0, subscripts.length)
                .filter(axis -> subscripts[axis].equals(":"))
                .toArray()));
    }

    /** Those that are not times, labels and the like, unless there are no others. */
    private List<Variable> arrays() {
        List<Variable> signals = top.walk(each -> !Vocabulary.describes(each)).stream()
                .filter(SignalSearch::holdsArray)
                .toList();
        if (!signals.isEmpty()) {
            return signals;
        }
        List<Variable> all =
                top.walk(each -> true).stream().filter(SignalSearch::holdsArray).toList();
        return all.stream().allMatch(Vocabulary::describes)
                ? all
                : all.stream().filter(each -> !Vocabulary.describes(each)).toList();
    }

    /** Joins the channels that lie side by side, and the trials that differ only in their number. */
    private List<Candidate> grouped(List<Variable> arrays) {
        Map<List<Object>, List<Variable>> groups = new LinkedHashMap<>();
        for (Variable each : arrays) {
            String numbered = top.path()
                    + TRIAL_NUMBER
                            .matcher(each.path().substring(top.path().length()))
                            .replaceAll("*");
            Optional<Variable> channel = new Neighbours(each).channel();
            List<Object> key = channel.isPresent()
                    ? List.of(channel.get().parent().path(), "channels")
                    : !numbered.equals(each.path()) || !each.numbers().isVector()
                            ? List.of(numbered, "trials")
                            : List.of(each.parent().path(), each.numbers().count());
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(each);
        }
        List<Candidate> candidates = new ArrayList<>();
        groups.forEach((key, parts) -> {
            String name = key.get(0).toString();
            if (parts.size() == 1 || !fitTogether(parts)) {
                parts.forEach(each -> candidates.add(new Candidate(each)));
            } else {
                String all = parts.stream().map(Variable::path).collect(Collectors.joining(","));
                candidates.add(new Candidate(name.isEmpty() ? all : name, parts));
            }
        });
        return candidates;
    }

    private static boolean fitTogether(List<Variable> parts) {
        return parts.stream().allMatch(each -> each.numbers().isVector())
                || IntStream.of(0, 1)
                        .anyMatch(axis -> parts.stream()
                                .allMatch(each -> each.numbers().size(axis)
                                        == parts.get(0).numbers().size(axis)));
    }

    private static boolean holdsArray(Variable variable) {
        return variable.array().map(NumberArray::count).orElse(0L) > 1;
    }

    private static Optional<Candidate> only(List<Candidate> candidates, Predicate<Candidate> test) {
        List<Candidate> passed = candidates.stream().filter(test).limit(2).toList();
        return passed.size() == 1 ? Optional.of(passed.get(0)) : Optional.empty();
    }

    private static String tidy(String name) {
        return name.strip().replaceAll("^/|/$|(?<=,) +", "");
    }

    private static String withoutIndices(String path) {
        return INDEX.matcher(path).replaceAll("");
    }

    private BadInputException refusal(String problem) {
        List<Candidate> candidates = grouped(arrays());
        return contents.error(
                candidates.isEmpty()
                        ? problem
                        : problem + "; choose with --variable, or variable in a manifest, among " + listed(candidates));
    }

    /** Of many, the largest. */
    private static String listed(List<Candidate> candidates) {
        return candidates.stream()
                        .sorted(Comparator.comparingLong(Candidate::count).reversed())
                        .limit(MOST_LISTED)
                        .map(Candidate::describe)
                        .collect(Collectors.joining(", "))
                + (candidates.size() > MOST_LISTED ? " and more" : "");
    }
}
