package myobench.signals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CursorTest {
    private static Source counting(int samples, int blockSize) {
        Iterator<Block> blocks = IntStream.iterate(0, at -> at < samples, at -> at + blockSize)
                .mapToObj(at -> new Block(
                        1,
                        IntStream.range(at, Math.min(samples, at + blockSize))
                                .asDoubleStream()
                                .toArray()))
                .iterator();
        return new Source() {
            @Override
            public Layout layout() {
                return new Layout(100, 1);
            }

            @Override
            public Block next() {
                return blocks.hasNext() ? blocks.next() : null;
            }
        };
    }

    @Property(seed = "1")
    void cutsTheSameStretchesForAnyBlockSize(@ForAll @IntRange(min = 1, max = 25) int blockSize) {
        Cursor cursor = new Cursor(counting(20, blockSize));
        List<Block> parts = new ArrayList<>();
        assertThat(cursor.read(2, 4, parts::add)).isEqualTo(4);
        assertThat(cursor.read(4, 5, parts::add)).isEqualTo(5);
        assertThat(cursor.read(17, 99, parts::add)).isEqualTo(20);
        assertThat(Block.join(1, parts).values()).containsExactly(2, 3, 4, 17, 18, 19);
    }
}
