package myobench.hardware.bench;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import myobench.documents.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amplifier.device=citon                        | did you mean cyton?
            amplifier.rateHz=500                          | amplifier.rateHz is 500; expected 1, 10, 100, 1000
            amplifier.gain=4                              | cannot be set on a bitalino
            amplifier.port=/dev/rfcomm9                   | must both be emulated
            output.address=host:99999                     | expected HOST or HOST:PORT
            output.kind=sound                             | output.fullScaleV is missing
            wiring=[{input: 1, output: 1}]                | wiring.ratio is missing
            wiring=[{input: 1}]                           | feeds no input
            wiring=[{input: 7, output: 1, ratio: 10}]     | expected 1 to 6
            wiring=[{input: 1, output: 1, ratio: 10}, {input: 1}] | names an input twice
            expect.noise.atMost=3                         | did you mean noiseUv?
            faults.swappedInputs=[1,1]                    | two different inputs
            """)
    void aWrongKeyIsRefusedWithWhatWouldDo(String setting, String message) {
        assertThatThrownBy(() -> Bench.load("emulated-bitalino", setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
