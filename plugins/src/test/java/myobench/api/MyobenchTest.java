package myobench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MyobenchTest {
    private static final String[] SMALL = {
        "subjects=1", "task.labels=[wrist-flexion,wrist-extension]", "task.repetitions=2", "task.holdS=1"
    };

    private record Fixed(String name, Stream stream) implements Recognizer {
        @Override
        public String train(Setup setup, List<Trial> trials) {
            return "";
        }

        @Override
        public Stream start(Setup setup, String model) {
            return stream;
        }
    }

    private record Claim(String name, List<double[]> firingsS) implements Decomposer {
        @Override
        public List<double[]> decompose(Signal signal) {
            return firingsS;
        }
    }

    @Test
    void aRecognizerThatIsNeverSureScoresNothing() {
        Myobench.Result result = Myobench.run(new Fixed("shy", samples -> Map.of()), "armband", SMALL);

        assertThat(result.value("windowAccuracy")).isZero();
        assertThat(result.passed()).isFalse();
        assertThat(result.toString()).contains("windowAccuracy = 0.0 FAILED");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> result.value("windowAcuracy"))
                .withMessageContaining("did you mean windowAccuracy");
        assertThatIllegalArgumentException()
                .as("it is gone after its run")
                .isThrownBy(() -> Myobench.run("armband", "system.recognizer=shy"));
    }

    @Test
    @Tag("slow")
    void whatARecognizerThrowsIsTheCause() {
        ArithmeticException own = new ArithmeticException("mine");
        Recognizer broken = new Fixed("broken", samples -> {
            throw own;
        });

        assertThatIllegalStateException()
                .isThrownBy(() -> Myobench.run(broken, "armband", SMALL))
                .withCause(own);
    }

    @Test
    @Tag("slow")
    void madeUpFiringsAreAnInventedUnit() {
        Decomposer guess = new Claim("guess", List.of(new double[] {0.01, 0.015, 0.12, 0.127, 0.24}));
        Myobench.Result result = Myobench.run(guess, "dvca-paper", "subjects=1");

        assertThat(result.value("foundUnits")).isEqualTo(1);
        assertThat(result.value("inventedUnits")).isEqualTo(1);
        assertThat(Myobench.run(new Claim("none", List.of()), "dvca-paper", "subjects=1")
                        .value("missedUnits"))
                .isEqualTo(2);
    }

    @Test
    void valuesSetThePointersSpeedInClosedLoop() {
        // The only target lies 120 mm to the right. A value of 0.5 gives 100 mm/s, and a command the usual 60.
        BiFunction<Double, Double, Double> completion = (value, timeoutS) -> Myobench.run(
                        new Fixed("right", new Recognizer.Stream() {
                            @Override
                            public Map<String, Double> next(double[][] samples) {
                                return Map.of("wrist-extension", 1.0);
                            }

                            @Override
                            public Map<String, Double> values() {
                                return value.isNaN() ? Map.of() : Map.of("wrist-extension", value);
                            }
                        }),
                        "pointer",
                        "subjects=1",
                        "body.conductor=simple",
                        "task={repetitions: 1, holdS: 0.5, restS: 0.5}",
                        "expect=null",
                        "control.pointing={select: dwell, drags: 0, targets: 1, dwellS: 0.01, timeoutS: " + timeoutS
                                + "}")
                .value("completionRate");

        assertThat(completion.apply(0.5, 1.3)).isEqualTo(1);
        assertThat(completion.apply(0.4, 1.2)).isZero();
        assertThat(completion.apply(Double.NaN, 1.3)).isZero();
    }

    @Test
    void aRecognizerOfTargetsMustGiveThemAll() {
        String[] small = {
            "subjects=1",
            "body.conductor=simple",
            "control.task=null",
            "task={targets: [flexion, grip], repetitions: 1, holdS: 1}"
        };

        assertThat(Myobench.run(new Fixed("still", samples -> Map.of("flexion", 0.0, "grip", 0.0)), "wrist", small)
                        .value("targetR2"))
                .isBetween(-0.2, 0.0);
        assertThatIllegalStateException()
                .isThrownBy(() -> Myobench.run(new Fixed("half", samples -> Map.of("grip", 0.0)), "wrist", small))
                .withMessageContaining("each of the targets flexion, grip");
    }

    @Test
    void aScenarioThatWouldNotUseTheAlgorithmIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Myobench.run(new Claim("none", List.of()), "armband"))
                .withMessageContaining("would not use none");
    }
}
