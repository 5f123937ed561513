package myobench.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import myobench.documents.BadInputException;
import myobench.scenarios.ResolvedScenario;
import myobench.scenarios.Scenario;
import myobench.scenarios.sweep.Executor;
import myobench.scenarios.sweep.Reading;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Makes each run of a sweep a Spark task. Readings come back one by one, so an interrupted sweep resumes. */
public final class SparkExecutor implements Executor {
    /** For {@link java.util.ServiceLoader}. */
    public SparkExecutor() {}

    @Override
    public void run(List<Scenario> scenarios, BiConsumer<Integer, Reading> done) {
        if (scenarios.get(0).plugins().controller().isPresent()) {
            throw new BadInputException(
                    "--controller is timed by the wall clock of one machine; run this sweep without Spark");
        }
        List<String> resolved = scenarios.stream()
                .map(each -> ResolvedScenario.of(each).toString())
                .toList();
        RemoteRun task = new RemoteRun(scenarios.get(0).plugins().files().stream()
                .map(file -> Path.of(file).toAbsolutePath().toString())
                .toList());
        try (JavaSparkContext spark =
                new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "myobench sweep"))) {
            spark.sc()
                    .runJob(
                            spark.parallelize(resolved, resolved.size()).rdd(),
                            task,
                            (index, answer) -> {
                                done.accept((Integer) index, RemoteRun.reading(answer));
                                return BoxedUnit.UNIT;
                            },
                            ClassTag.<String>apply(String.class));
        } catch (Exception e) {
            // Scala throws checked exceptions undeclared, and Spark wraps those of the result handler.
            throw Failure.from(e);
        }
    }
}
