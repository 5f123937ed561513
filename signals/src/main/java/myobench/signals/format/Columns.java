package myobench.signals.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import myobench.signals.Annotation;
import myobench.signals.Block;
import org.jspecify.annotations.Nullable;

/** An open recording file, before its rate is settled and its channels are chosen. */
public interface Columns extends Closeable {
    /** The digits that even single precision keeps. */
    int TEXT_DIGITS = 7;

    /** Whether a signal can have this value. Far beyond it, sums of squares overflow. */
    static boolean isSample(double value) {
        return Math.abs(value) < 1e100;
    }

    /** A name for each channel; empty where the file gives none. */
    List<String> names();

    /** A unit for each channel; empty where the file gives none. */
    default List<String> units() {
        return Collections.nCopies(names().size(), "");
    }

    /** The rate at which these channels are read together, if the file states one: that of the fastest. */
    OptionalDouble rateHz(int[] channels) throws IOException;

    /** Why the times that come with these channels give no rate, if there are some and they do not. */
    default Optional<String> timeProblem(int[] channels) throws IOException {
        return Optional.empty();
    }

    /** What would help if the file's own rate is wrong, as the end of a refusal; or empty. */
    default String rateAdvice() {
        return "";
    }

    /** Tells the reader, before anything else is asked of it, what the user gave. Only tables need to know. */
    default void override(Overrides overrides, @Nullable Double givenHz) throws IOException {}

    /** The channels that hold numbers. */
    default int[] listed() {
        return IntStream.range(0, names().size()).toArray();
    }

    /** The channels that are read when the user chooses none. */
    default int[] usual() throws IOException {
        return listed();
    }

    default List<Annotation> annotations() throws IOException {
        return List.of();
    }

    /** As above, once the rate is settled. That places those which the file counts in samples. */
    default List<Annotation> annotations(double rateHz) throws IOException {
        return annotations();
    }

    /** The first entry of a channel's column of times, as it is written, if there is one and it is not zero. */
    default Optional<String> firstTime(int channel) throws IOException {
        return Optional.empty();
    }

    /** The local time of the first sample, if the file states it. */
    default Optional<LocalDateTime> startTime() throws IOException {
        return Optional.empty();
    }

    /**
     * What is doubtful about the file, though it can be read: each a clause in lower case, without the file's name. Every
     * command that reads the file shows them as warnings. It is asked after reading, so it may tell what reading found.
     */
    default List<String> remarks() throws IOException {
        return List.of();
    }

    /** The other files that hold its samples. */
    default List<Path> companions() {
        return List.of();
    }

    /** From now on, a gap in the recording is left out instead of being filled. */
    default void skipGaps() {}

    /** Hands over what is left of one channel as text, a sample at a time. A number has its plainest spelling. */
    default void readText(int channel, Consumer<String> handler) throws IOException {
        double last = Double.NaN;
        String text = "";
        for (Block block = read(new int[] {channel}); block != null; block = read(new int[] {channel})) {
            for (double value : block.values()) {
                text = value == last ? text : Numbers.rounded(value, TEXT_DIGITS);
                last = value;
                handler.accept(text);
            }
        }
    }

    /**
     * The next samples of the chosen channels, which count from 0; null at the end. A missing sample keeps its place as
     * NaN. Values need no check here: {@link ChannelReader} reports and fills the missing, and refuses the impossible.
     */
    @Nullable
    Block read(int[] channels) throws IOException;
}
