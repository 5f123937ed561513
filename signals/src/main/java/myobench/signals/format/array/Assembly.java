package myobench.signals.format.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.signals.Layout;
import myobench.signals.format.ArrayChoice.Orientation;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Series;
import myobench.signals.format.track.Track;
import myobench.signals.format.track.Trial;
import org.jspecify.annotations.Nullable;

/** Makes channels of a candidate's arrays, with their trials end to end. */
final class Assembly {
    /** As OTBioLab+ and others end a channel's name. */
    private static final Pattern UNIT_IN_NAME = Pattern.compile("(?s)(.*)[\\[(]\\s*([mun\u00B5\u03BC]?V)\\s*[\\])]");

    /** The firings and pulse trains that OTBioLab+ exports beside the signal. */
    private static final Pattern DERIVED = Pattern.compile("Decomposition of|Source for decomposition");

    private final Contents contents;
    private final Candidate candidate;
    private final @Nullable Orientation orientation;
    private final boolean trialsLast;

    Assembly(Contents contents, Candidate candidate, @Nullable Orientation orientation, boolean trialsLast) {
        this.contents = contents;
        this.candidate = candidate;
        this.orientation = orientation;
        this.trialsLast = trialsLast;
    }

    /** Adds the channels to the contents, and returns their trials; none for a single stretch. */
    List<Trial> read() {
        List<Variable> parts = candidate.parts();
        int rank = parts.stream().mapToInt(part -> part.numbers().rank()).max().orElse(0);
        if (rank > 3 || (rank == 3 && parts.size() > 1)) {
            throw contents.error(candidate.describe().strip() + " has more sides than trials, channels and samples; "
                    + "choose a part, as in --variable '" + candidate.first().path()
                    + (rank > 3 ? "(" + "1,".repeat(rank - 3) + ":,:,:)'" : "'"));
        }
        if (rank == 3) {
            return ofTrials(candidate.first());
        }
        if (parts.size() > 1 && areChannels(parts)) {
            ofChannels(parts);
            return List.of();
        }
        Axes axes = Axes.ofMatrices(parts, orientation);
        List<Track> first = tracks(candidate.first(), axes);
        if (parts.size() == 1) {
            first.forEach(contents::add);
            return List.of();
        }
        List<List<Track>> all = new ArrayList<>();
        for (Variable part : parts) {
            List<Track> tracks = tracks(part, axes);
            if (!alike(first, tracks)) {
                throw contents.error(part.path() + " has other channels, units or rates than "
                        + candidate.first().path() + ", so they are not trials; choose one with --variable");
            }
            all.add(tracks);
        }
        for (int c = 0; c < first.size(); c++) {
            int channel = c;
            contents.add(first.get(c)
                    .with(Series.join(all.stream()
                            .map(tracks -> tracks.get(channel).samples())
                            .toList())));
        }
        List<String> labels = labels(parts.size());
        return trials(
                parts.stream()
                        .mapToLong(part -> part.numbers().size(axes.samples()))
                        .toArray(),
                labels.isEmpty() ? parts.stream().map(Assembly::ownLabel).toList() : labels);
    }

    /** Vectors are channels if each says so, or if they are equally long and nothing calls them trials. */
    private boolean areChannels(List<Variable> parts) {
        if (!parts.stream().allMatch(part -> part.numbers().isVector())
                || (orientation != null && orientation.namesTrials())) {
            return false;
        }
        if (parts.stream().allMatch(part -> new Neighbours(part).channel().isPresent())) {
            return true;
        }
        boolean equal =
                parts.stream().map(part -> part.numbers().count()).distinct().count() == 1;
        boolean numbered = !candidate.first().parent().equals(parts.get(1).parent())
                && candidate.first().key().equals(parts.get(1).key());
        boolean called = candidate.first().plainKey().matches("(trial|epoch|rep|repetition)s?\\d*");
        boolean cells = !candidate.first().whole().equals(candidate.first());
        if (numbered || called || (cells && !equal)) {
            return false;
        }
        if (cells && orientation == null && !candidate.first().key().equals(Vocabulary.DEMUSE_SIGNAL)) {
            contents.warn(candidate.describe() + " is read as a channel in each cell; confirm that with --orientation "
                    + "channels-in-columns, or read them as trials with trials-channels-samples");
        }
        return true;
    }

    private void ofChannels(List<Variable> parts) {
        List<String> shared = new Neighbours(candidate.first()).names(parts.size());
        for (int c = 0; c < parts.size(); c++) {
            Variable part = parts.get(c);
            Track track = tracks(part, Axes.ofMatrices(List.of(part), null)).get(0);
            String own = part.whole().equals(part) ? part.key() : "";
            contents.add(track.named(
                    !track.name().isEmpty() ? track.name() : shared.get(c).isEmpty() ? own : shared.get(c)));
        }
    }

    private List<Trial> ofTrials(Variable variable) {
        Axes axes = Axes.ofTrials(contents, variable, orientation, trialsLast);
        List<Track> tracks = tracks(variable, axes);
        tracks.forEach(contents::add);
        int count = variable.numbers().size(axes.trials());
        if (count > Contents.MOST_ANNOTATIONS) {
            throw contents.error("would have " + count + " trials; expected at most " + Contents.MOST_ANNOTATIONS);
        }
        long[] lengths = new long[count];
        Arrays.fill(lengths, variable.numbers().size(axes.samples()));
        return count == 1 ? List.of() : trials(lengths, labels(count));
    }

    private List<Track> tracks(Variable variable, Axes axes) {
        NumberArray array = variable.numbers();
        int channels = array.size(axes.channels());
        if (channels > Layout.MOST_CHANNELS) {
            throw contents.error(new Candidate(variable).describe().strip() + " would have " + channels
                    + " channels; expected at most " + Layout.MOST_CHANNELS + ", so check --orientation");
        }
        Neighbours beside = new Neighbours(variable);
        List<String> names = beside.names(channels);
        List<String> units = beside.units(channels);
        double[] ratesHz = beside.ratesHz(channels, array.size(axes.samples()), contents::warn);
        double fastestHz = Arrays.stream(ratesHz).max().orElseThrow();
        UnaryOperator<Series> scale = beside.scale();
        List<Track> tracks = new ArrayList<>();
        for (int c = 0; c < channels; c++) {
            double rateHz = ratesHz[c % ratesHz.length];
            Series stored = joined(array.at(axes.channels(), c), axes);
            // Delsys fills the rows of slower channels up with zeros.
            Series samples = rateHz > 0 && rateHz < fastestHz
                    ? stored.resized(Math.round(stored.length() * rateHz / fastestHz))
                    : stored;
            Matcher withUnit = UNIT_IN_NAME.matcher(names.get(c));
            boolean split = units.get(c).isEmpty() && withUnit.matches();
            Track track = Track.of(
                    split ? withUnit.group(1) : names.get(c),
                    split ? withUnit.group(2) : units.get(c),
                    rateHz > 0 ? rateHz : Double.NaN,
                    scale.apply(samples));
            tracks.add(DERIVED.matcher(track.name()).find() ? track.used(Track.Use.LISTED) : track);
        }
        return tracks;
    }

    /** The trials of one channel, end to end. */
    private static Series joined(NumberArray channel, Axes axes) {
        if (channel.size(axes.trials()) == 1) {
            return channel.along(axes.samples());
        }
        long samples = channel.size(axes.samples());
        long trialStep = channel.steps()[axes.trials()];
        long sampleStep = channel.steps()[axes.samples()];
        return new Series(channel.count(), n -> channel.flat().get(n / samples * trialStep + n % samples * sampleStep));
    }

    private static boolean alike(List<Track> these, List<Track> those) {
        return these.size() == those.size()
                && IntStream.range(0, these.size())
                        .allMatch(c -> these.get(c).unit().equals(those.get(c).unit())
                                && Double.compare(
                                                these.get(c).rateHz(),
                                                those.get(c).rateHz())
                                        == 0
                                && (these.size() == 1
                                        || these.get(c)
                                                .name()
                                                .equals(those.get(c).name())));
    }

    /** A list beside the signal with an item for each trial, unless it names the channels; else empty. */
    private List<String> labels(int count) {
        List<String> names = contents.names();
        return new Neighbours(candidate.first())
                .labelLists().stream()
                        .filter(list -> list.size() == count && !list.equals(names))
                        .findFirst()
                        .orElse(List.of());
    }

    private static String ownLabel(Variable part) {
        return new Neighbours(part)
                .labelLists().stream()
                        .filter(list -> list.size() == 1)
                        .map(list -> list.get(0))
                        .findFirst()
                        .orElse("");
    }

    private static List<Trial> trials(long[] lengths, List<String> labels) {
        List<Trial> trials = new ArrayList<>();
        long first = 0;
        for (int i = 0; i < lengths.length; i++) {
            trials.add(new Trial(first, lengths[i], labels.isEmpty() ? "" : labels.get(i)));
            first += lengths[i];
        }
        return trials;
    }
}
