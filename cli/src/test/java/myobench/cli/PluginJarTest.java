package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A jar built as a user would, whose class is on no class path. */
class PluginJarTest {
    @TempDir
    Path folder;

    @Test
    void aJarNeedsAServiceEntryThatNamesItsClass() throws IOException {
        Path source = Files.writeString(folder.resolve("First.java"), """
                import java.util.*;
                public class First implements myobench.api.Recognizer {
                    public String name() { return "first"; }
                    public String train(Setup setup, List<Trial> trials) { return trials.get(0).label(); }
                    public Stream start(Setup setup, String model) { return samples -> Map.of(model, 1.0); }
                }
                """);
        Path classes = folder.resolve("classes");
        tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", "" + classes, "" + source);
        Path entry =
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("myobench.api.Recognizer");
        String data = "--data=" + Bursts.write(folder);

        Invocation.of("evaluate", data, "--recognizer=first", jar("none.jar")).assertRefused("has no service entry");
        Invocation.of("list", "--plugin", folder.resolve("gone.jar")).assertRefused("no such file");
        Files.writeString(entry, "Second");
        Invocation wrong = Invocation.of("evaluate", data, "--recognizer=first", jar("wrong.jar"));
        assertThat(wrong.err()).contains("cannot be loaded", "Second");
        assertThat(wrong.status()).isEqualTo(Status.FAULT);
        Files.writeString(entry, "First");
        assertThat(Invocation.json("evaluate", data, "--recognizer=first", jar("first.jar"))
                        .path("trialAccuracy")
                        .asDouble())
                .as("the share of rest trials")
                .isEqualTo(0.5);
        assertThat(Invocation.of("list", "recognizers").out()).doesNotContain("--plugin");
    }

    private String jar(String name) {
        tool("jar", "cf", "" + folder.resolve(name), "-C", "" + folder.resolve("classes"), ".");
        return "--plugin=" + folder.resolve(name);
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
