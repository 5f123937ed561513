package myobench.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    @TempDir
    Path folder;

    @Test
    void filesAppearOnlyOnCommitAndOthersStay() throws IOException {
        Files.writeString(folder.resolve("mine.txt"), "mine");
        try (Staging out = new Staging(folder)) {
            out.write("a.txt", "new");
            assertThat(folder.resolve("a.txt")).doesNotExist();
            out.commit();
        }
        assertThat(folder.resolve("a.txt")).hasContent("new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", "mine.txt");
    }

    @Test
    void aFailedWriteKeepsTheEarlierResult() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "old");
        try (Staging out = new Staging(folder)) {
            out.write("a.txt", "new");
            assertThatThrownBy(() -> out.write("b.txt", file -> {
                        Files.writeString(file, "half");
                        throw new IOException("No space left on device");
                    }))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageEndingWith("b.txt: cannot be written: No space left on device");
        }
        assertThat(folder.resolve("a.txt")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void aNewFolderIsNotMadeWithoutACommit() {
        try (Staging out = new Staging(folder.resolve("x/y"))) {
            out.write("a.txt", "new");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileAndAFolderAreNotTakenForEachOther() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThatThrownBy(() -> new Staging(file.resolve("out"))).hasMessageContaining("a.txt: is a file");
        assertThatThrownBy(() -> Staging.beside(folder)).hasMessageContaining("is a folder");
    }

    /** Stages a file, says so, and waits to be killed. */
    static final class OtherProgram {
        public static void main(String[] args) throws IOException {
            try (Staging staging = new Staging(Path.of(args[0]))) {
                staging.write("deep/half.csv", "1,2");
                System.out.println("staged");
                System.out.println(System.in.read());
            }
        }
    }

    @Test
    @Timeout(120)
    void aHiddenFolderStaysWhileItsProgramLivesAndGoesOnceThatIsKilled() throws IOException, InterruptedException {
        Path mine = Files.createDirectory(folder.resolve(".myobench-notes"));
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OtherProgram.class.getName(),
                        folder.resolve("new").toString())
                .start();
        try {
            assertThat(other.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("staged");
            try (Staging first = new Staging(folder)) {
                first.write("a.txt", "kept");
                new Staging(folder).close();
                assertThat(folder.toFile().list()).hasSize(3);
                first.commit();
            }
        } finally {
            other.destroyForcibly().waitFor();
        }
        assertThat(folder.toFile().list()).hasSize(3);
        new Staging(Files.createDirectory(folder.resolve("new"))).close();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("a.txt", "new", mine.toFile().getName());
    }
}
