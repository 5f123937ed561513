package myobench.benchmarks;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import myobench.documents.Numbers;

/** A scratch folder, a stopwatch, and the programs that benchmarks time. Times are wall-clock seconds. */
final class Bench implements Closeable {
    /** Something to time. */
    interface Work {
        void run() throws IOException, InterruptedException;
    }

    private final Path folder;

    Bench() throws IOException {
        folder = Files.createTempDirectory("myobench-benchmark");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    static double medianS(int rounds, Work work) throws IOException, InterruptedException {
        double[] seconds = new double[rounds];
        for (int i = 0; i < rounds; i++) {
            long startNs = System.nanoTime();
            work.run();
            seconds[i] = (System.nanoTime() - startNs) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[rounds / 2];
    }

    /** The launcher, as a user starts it. {@code arguments} are split at spaces, and {@code @} is the scratch folder. */
    double myobenchS(int rounds, String javaOptions, String arguments) throws IOException, InterruptedException {
        return medianS(rounds, () -> output(words("./myobench " + arguments), javaOptions));
    }

    /** The same once, with the JVM's compiler and collector held to that one core too. Needs Linux's taskset. */
    double oneCoreS(String javaOptions, String arguments) throws IOException, InterruptedException {
        return medianS(1, () -> output(words("taskset -c 0 ./myobench " + arguments), javaOptions));
    }

    /** What a command prints, untimed. It is split as the launcher's arguments are. */
    String printed(String command) throws IOException, InterruptedException {
        return output(words(command), "");
    }

    /** Runs a script of benchmarks/python, which prints its own time. */
    double pythonS(String script, Object... arguments) throws IOException, InterruptedException {
        List<String> command = Stream.concat(
                        Stream.of("python3", "benchmarks/python/" + script),
                        Stream.of(arguments).map(Object::toString))
                .toList();
        return Double.parseDouble(output(command, "").strip());
    }

    static void atLeast(String work, double value, String unit, double target, String detail) {
        print(work, value, unit, "at least " + Numbers.plain(target), value >= target, detail);
    }

    static void atMost(String work, double value, String unit, double target, String detail) {
        print(work, value, unit, "at most " + Numbers.plain(target), value <= target, detail);
    }

    static String text(double seconds) {
        return Numbers.rounded(seconds, 3) + " s";
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static void print(String work, double value, String unit, String target, boolean met, String detail) {
        System.out.printf(
                Locale.ROOT,
                "%-58s %8s %-4s %-13s %-7s %s%n",
                work,
                Numbers.rounded(value, 3),
                unit,
                target,
                met ? "met" : "MISSED",
                detail);
    }

    List<String> words(String command) {
        return Stream.of(command.split(" ", -1))
                .map(word -> word.replace("@", folder + "/"))
                .toList();
    }

    String output(List<String> command, String javaOptions) throws IOException, InterruptedException {
        Path notes = file("stderr.txt");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(notes.toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(
                    String.join(" ", command) + " ended with " + process.exitValue() + ":\n" + Files.readString(notes));
        }
        return output;
    }
}
