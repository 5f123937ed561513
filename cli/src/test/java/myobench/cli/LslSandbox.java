package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Json;

/**
 * Runs programs that use Lab Streaming Layer, which by default announces itself to the whole network. Here they share a
 * network namespace with only a loopback interface, and a configuration that names only 127.0.0.1. No test loads liblsl
 * into its own JVM.
 */
final class LslSandbox implements AutoCloseable {
    private static final Path FILES = Path.of("src/test/resources/myobench/cli").toAbsolutePath();

    private final Path environment =
            Path.of(System.getenv().getOrDefault("MYOBENCH_LSL_ENV", "")).toAbsolutePath();
    private final Path folder;
    private final Process namespace;
    private final List<Process> started = new ArrayList<>();

    /** A program in the sandbox. */
    record Program(Process process, Path out, Path err) {
        /** Waits for its end, which must be a good one. */
        JsonNode json() throws IOException, InterruptedException {
            assertThat(process.waitFor()).as(notes()).isZero();
            return Json.parse(Files.readString(out)).orElseThrow();
        }

        String notes() throws IOException {
            return Files.readString(err);
        }
    }

    /** Skips the test without liblsl, or where no namespace can be made. */
    LslSandbox(Path folder) throws IOException {
        this.folder = folder;
        assumeTrue(
                Files.exists(environment.resolve("lib/liblsl.so")),
                "MYOBENCH_LSL_ENV does not name a conda environment with liblsl");
        assertThat(FILES.resolve("lsl_api.cfg")).isReadable();
        namespace = new ProcessBuilder("sh", "-c", "exec unshare -rn sh -c 'ip link set lo up && echo up && exec cat'")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assumeTrue(namespace.getInputStream().read() == 'u', "unshare and ip cannot make a network namespace here");
    }

    /** Through the archive's launcher, with a jar that only points to the classes under test. */
    Program myobench(Object... arguments) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        main.put(
                Attributes.Name.CLASS_PATH,
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getProperty("java.class.path"))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("myobench.jar")), manifest).close();
        return start(List.of("sh", "src/dist/bin/myobench"), arguments);
    }

    /** Compiles and starts lsl_peer.c. */
    Program peer(Object... arguments) throws IOException, InterruptedException {
        Path program = folder.resolve("lsl_peer");
        Path lib = environment.resolve("lib");
        Program compiler = start(
                List.of("gcc", "-Wall", "-Werror", FILES.resolve("lsl_peer.c"), "-o", program),
                "-I" + environment.resolve("include"),
                "-L" + lib,
                "-Wl,-rpath," + lib,
                "-llsl");
        assertThat(compiler.process.waitFor()).as(compiler.notes()).isZero();
        return start(List.of(program), arguments);
    }

    @Override
    public void close() {
        started.forEach(Process::destroyForcibly);
        namespace.destroyForcibly();
    }

    private Program start(List<Object> program, Object... arguments) throws IOException {
        List<Object> enter =
                List.of("nsenter", "--target", namespace.pid(), "--user", "--net", "--preserve-credentials");
        Path out = folder.resolve(started.size() + ".out");
        Path err = folder.resolve(started.size() + ".err");
        ProcessBuilder builder = new ProcessBuilder(Stream.of(enter, program, List.of(arguments))
                        .flatMap(List::stream)
                        .map(Object::toString)
                        .toList())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .putAll(Map.of(
                        "LSLAPICFG",
                        FILES.resolve("lsl_api.cfg").toString(),
                        "MYOBENCH_LIB",
                        folder.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1",
                        "CONDA_PREFIX",
                        environment.toString()));
        Process process = builder.start();
        started.add(process);
        return new Program(process, out, err);
    }
}
