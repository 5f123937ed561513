package myobench.signals.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Names;

/** Reads a choice of channels: numbers from 1, rising or falling ranges, and names, as in {@code 1-4,9-7} or {@code C3,C4}. */
public final class ChannelSelection {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,6})(?:\\s*[-\u2013]\\s*(\\d{1,6}))?");

    private static final Pattern TRIMMINGS = Pattern.compile(
            "^(eeg|emg|eog)[ _:-]+(?=[a-z])|[ _-]+(ref|le|ar|avg|car|a1|a2|m1|m2|a1a2)$|\\s*[(\\[].*[)\\]]:?$|\\.+$");

    private ChannelSelection() {}

    /** A name in lower case without its kind, reference, unit or padding: {@code EEG C3-REF} and {@code C3..} are c3. */
    public static String bare(String name) {
        return TRIMMINGS.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The chosen channels, counted from 0. An empty selection takes all. */
    public static int[] parse(String selection, List<String> names, String place) {
        if (selection.isBlank()) {
            return IntStream.range(0, names.size()).toArray();
        }
        int[] chosen = Arrays.stream(selection.split("[,;]", -1))
                .flatMapToInt(part -> channels(part.strip(), names, place))
                .toArray();
        if (Arrays.stream(chosen).distinct().count() < chosen.length) {
            throw new BadInputException(place + ": the channels " + selection + " name one channel twice");
        }
        return chosen;
    }

    /** The selection, such as {@code 1-4,7}, of channels that count from 0. */
    public static String format(int[] channels) {
        StringJoiner text = new StringJoiner(",");
        int first = 0;
        for (int i = 0; i < channels.length; i++) {
            if (i + 1 == channels.length || channels[i + 1] != channels[i] + 1) {
                text.add((channels[first] + 1) + (first == i ? "" : "-" + (channels[i] + 1)));
                first = i + 1;
            }
        }
        return text.toString();
    }

    private static Optional<String> loosely(String typed, List<String> names) {
        List<String> alike =
                names.stream().filter(name -> bare(name).equals(bare(typed))).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private static IntStream channels(String part, List<String> names, String place) {
        Matcher range = RANGE.matcher(part);
        if (!range.matches()) {
            List<String> named = names.stream().filter(name -> !name.isEmpty()).toList();
            return IntStream.of(names.indexOf(Names.find(part, named)
                    .or(() -> loosely(part, named))
                    .orElseThrow(() -> new BadInputException(place + ": has no channel \"" + part + "\""
                            + (named.isEmpty() ? "; use numbers such as 1-4,7" : Names.hint(part, named))))));
        }
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        if (Math.min(first, last) < 1 || Math.max(first, last) > names.size()) {
            throw new BadInputException(place + ": has no channels " + part + "; expected 1 to " + names.size());
        }
        return IntStream.rangeClosed(0, Math.abs(last - first)).map(i -> first - 1 + (last < first ? -i : i));
    }
}
