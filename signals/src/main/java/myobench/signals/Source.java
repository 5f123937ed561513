package myobench.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A signal that arrives block by block: a simulation, a file or an amplifier. */
public interface Source extends AutoCloseable {
    Layout layout();

    /** The next samples, or null at the end. */
    @Nullable
    Block next();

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

    /** This source with a stage behind it. */
    default Source through(Layout result, UnaryOperator<Block> stage) {
        Source input = this;
        return new Source() {
            @Override
            public Layout layout() {
                return result;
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
