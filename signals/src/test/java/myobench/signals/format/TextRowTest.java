package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextRowTest {
    /** The lengths lie on both sides of the one at which the general parser takes over. */
    @Test
    void aDecimalOfAnyLengthIsRoundedAsJavaRoundsIt() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String cell = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
                    .toPlainString();
            assertThat(TextRow.number(cell)).as(cell).isEqualTo(Double.parseDouble(cell));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "-.", "1.2.3", "1-2", "--1", "1/2", "1:2", "1d"})
    void whatIsNoNumberIsNaN(String cell) {
        assertThat(TextRow.number(cell)).isNaN();
    }
}
