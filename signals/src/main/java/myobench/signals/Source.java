package myobench.signals;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A signal that arrives block by block: a simulation, a file or an amplifier. */
public interface Source extends AutoCloseable {
    /** A signal that is already in memory. */
    static Source of(Layout layout, Block samples) {
        Queue<Block> left = new ArrayDeque<>(List.of(samples));
        return new Source() {
            @Override
            public Layout layout() {
                return layout;
            }

            @Override
            public @Nullable Block next() {
                return left.poll();
            }
        };
    }

    Layout layout();

    /** The next samples, or null at the end. */
    @Nullable
    Block next();

    default Description description() {
        return Description.blank(layout().channels());
    }

    /** The notes that come with the signal. Finding them may take a pass over a file. */
    default List<Annotation> annotations() {
        return List.of();
    }

    /** The local time of the first sample, if it is known. */
    default Optional<LocalDateTime> startTime() {
        return Optional.empty();
    }

    @Override
    default void close() {}

    default void forEach(Consumer<Block> handler) {
        for (Block block = next(); block != null; block = next()) {
            handler.accept(block);
        }
    }

    /** Everything that is left, in memory. */
    default Block readAll() {
        List<Block> blocks = new ArrayList<>();
        forEach(blocks::add);
        return Block.join(layout().channels(), blocks);
    }

    /** The first seconds of what is left, in memory. The source is of no use afterwards. */
    default Block readUpTo(double durationS) {
        List<Block> blocks = new ArrayList<>();
        new Cursor(this).read(0, layout().sampleAt(durationS), blocks::add);
        return Block.join(layout().channels(), blocks);
    }

    /** This source with a stage behind it. The channels keep their names if their number stays. */
    default Source through(Layout result, UnaryOperator<Block> stage) {
        boolean same = result.channels() == layout().channels();
        return through(result, same ? description() : Description.blank(result.channels()), this::annotations, stage);
    }

    /** The same samples under another description. */
    default Source described(Description description, List<Annotation> annotations) {
        return through(layout(), description, () -> annotations, UnaryOperator.identity());
    }

    private Source through(
            Layout result, Description description, Supplier<List<Annotation>> notes, UnaryOperator<Block> stage) {
        Source input = this;
        return new Source() {
            @Override
            public Layout layout() {
                return result;
            }

            @Override
            public Description description() {
                return description;
            }

            @Override
            public List<Annotation> annotations() {
                return notes.get();
            }

            @Override
            public Optional<LocalDateTime> startTime() {
                return input.startTime();
            }

            @Override
            public @Nullable Block next() {
                Block block = input.next();
                return block == null ? null : stage.apply(block);
            }

            @Override
            public void close() {
                input.close();
            }
        };
    }
}
