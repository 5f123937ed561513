package myobench.signals.format.array;

import java.util.regex.Pattern;

/** What makers and people call the variables around a signal, as {@linkplain Variable#plainKey plain keys}. */
final class Vocabulary {
    static final Pattern RATE = Pattern.compile(
            "(fs|fsamp|fsample|srate|sfreq|nominalsrate|sampl(e|ing)(rate|freq|frequency))(hz)?|ratehz|samplespersecond");

    /** These may be any rate, so they count only as attributes, or in a layout that is known. */
    static final Pattern VAGUE_RATE = Pattern.compile("rate|sr|freq|frequency");

    static final Pattern NAMES = Pattern.compile("(ch|chan|channel)(names?|labels?|s)|labels?|names?|titles?|columns"
            + "|descriptions?|chanlocs|chaninfo|block\\d+items");
    static final Pattern UNITS = Pattern.compile("(ch|chan|channel|y)?units?|chaninfo");
    static final Pattern TIME = Pattern.compile("t|(tick)?times?(stamps?|vector|axis)?(s|ms)?");

    /** The signal itself, in a structure that describes it. */
    static final Pattern DATA = Pattern.compile("data|values|wave|trial");

    /** DEMUSE's cell array, with a cell for each electrode. */
    static final String DEMUSE_SIGNAL = "SIG";

    /** A value for each trial, or for each sample, that says what was done. */
    static final Pattern LABELS = Pattern.compile("(trial|class)?labels?|y|class(es)?|gestures?|conditions?|trialinfo");

    /** Structures of settings, in which a rate may stand. */
    static final Pattern SETTINGS = Pattern.compile("info|meta(data)?|header|hdr|param(eter)?s|settings|config");

    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(ur)?(events?|chanlocs)|chaninfo|cfg|sampleinfo|nseq|axis\\d|channelnumbers|(re)?(stimulus|repetition)"
                    + "|(ticktimes|range|com[a-z]+)block\\d+");

    private Vocabulary() {}

    static boolean is(Variable variable, Pattern keys) {
        return keys.matcher(variable.plainKey()).matches();
    }

    /** Whether its name says that it tells about a signal, and is none. */
    static boolean describes(Variable variable) {
        if (is(variable, LABELS)) {
            return variable.array().map(NumberArray::isVector).orElse(false)
                    && (!variable.plainKey().equals("y") || !variable.parent().has("x") || isBesideMatrix(variable));
        }
        return is(variable, RATE) || is(variable, TIME) || is(variable, BOOKKEEPING);
    }

    private static boolean isBesideMatrix(Variable variable) {
        return !variable.parent().get("x").array().map(NumberArray::isVector).orElse(false);
    }
}
