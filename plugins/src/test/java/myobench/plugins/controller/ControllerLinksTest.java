package myobench.plugins.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import myobench.documents.TextFiles;
import myobench.hardware.link.DeviceException;
import myobench.scenarios.Controller;
import myobench.scenarios.Controller.Reply;
import myobench.scoring.gestures.OutputLog.Command;
import myobench.signals.Block;
import myobench.signals.Layout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays signals to a real process over each kind of link. The bounds on times leave room for a loaded machine. */
@Execution(ExecutionMode.CONCURRENT)
@Timeout(60)
class ControllerLinksTest {
    private static final int RATE_HZ = 100;
    private static final double PACE = 10;

    @TempDir
    Path folder;

    private final List<Process> servers = new ArrayList<>();

    @AfterEach
    void noProgramIsLeftRunning() throws IOException {
        servers.forEach(Process::destroyForcibly);
        if (Files.exists(folder.resolve("pids"))) {
            assertThat(Files.readAllLines(folder.resolve("pids")))
                    .allMatch(pid -> ProcessHandle.of(Long.parseLong(pid)).isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipe", "tcp", "pty"})
    void twoSignalsAtOnceEachGetTheirOwnCommandsInTime(String link) throws Exception {
        Controller controller = controller(link, "plain", "commands: {CMD 1: grip}");
        FutureTask<Reply> other = new FutureTask<>(() -> play(controller, cues(2, 2)));
        new Thread(other).start();
        List<Command> commands = play(controller, cues(1, 1, 9, 8)).commands();

        assertThat(commands).extracting(Command::label).containsExactly("grip", "grip", "open", "rest");
        for (int i = 0; i < commands.size(); i++) {
            assertThat(commands.get(i).timeS()).isBetween(i + 1.0, i + 1 + 2 * PACE);
        }
        assertThat(other.get().commands()).extracting(Command::label).containsExactly("CMD 2", "CMD 2");
    }

    @Test
    void aSampleIsALineOfMicrovolts() throws IOException {
        Block block = new Block(2, new double[] {1.5, -0.0004, -12345678.9, 0.0126});
        assertThat(play(controller("pipe", "echo", ""), block).commands())
                .extracting(Command::label)
                .containsExactly("1.500,0.000", "-12345678.900,0.013");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSampleMayBeTheFrameOfABoardFile(boolean inItsOwnFile) throws IOException {
        String keys =
                "zeroCount: 8192\nuvPerCount: 2\nframe: {sync: C7 7C, counter: uint8, values: uint16be, end: \"01\"}\n";
        Files.writeString(folder.resolve("mine.board.yaml"), "board: mine\nchannels: 2\n" + keys);
        Files.writeString(folder.resolve("dump.py"), "import sys\nprint(sys.stdin.buffer.read().hex())\n");
        python("-c", "print()");
        Controller controller =
                read("command: [python3, dump.py]\n" + (inItsOwnFile ? "frame: mine.board.yaml" : keys));

        assertThat(play(controller, new Block(2, new double[] {0, 512, -2, -1e6}))
                        .commands())
                .extracting(Command::label)
                .containsExactly("c77c002000210001" + "c77c011fff000001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipe", "tcp"})
    void nothingBeforeReadyIsACommand(String link) throws IOException {
        assertThat(play(controller(link, "ready", "ready: READY"), cues(9)).commands())
                .extracting(Command::label)
                .containsExactly("open");
    }

    @Test
    void oneThatNeverGetsReadyFails() throws IOException {
        assertFails(controller("pipe", "plain", "ready: GO\ntimeoutS: 0.3"), "did not say GO within 0.3 s");
    }

    @Test
    void aLaunchIsNotLatency() throws IOException {
        assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "a launch can only be watched through /proc");
        Reply reply = play(controller("pipe", "late-start", ""), cues(1));
        assertThat(reply.commands().get(0).timeS()).isLessThan(1.4 * PACE);
    }

    @Test
    void aMuteOneGivesNoCommandsAndOneThatStaysIsNotLate() throws IOException {
        assertThat(play(controller("pipe", "mute", ""), cues(1)).commands()).isEmpty();
        assertThat(play(controller("pipe", "stays", "atEnd: stays"), cues(1)).lateS())
                .isLessThan(2 * PACE);
    }

    @ParameterizedTest
    @CsvSource({
        "pipe, dead, Its stderr ends: out of cheese",
        "pipe, quits, exited with code 0",
        "pipe, flood, flooded its output",
        "tcp, dead, 127.0.0.1",
        "pty, dead, /dev/"
    })
    @Tag("slow")
    void oneThatLeavesEarlyFails(String link, String habit, String message) throws IOException {
        Controller controller = controller(link, habit, "timeoutS: 30");
        assertThatThrownBy(() -> play(controller, Block.zeros(20_000, 2)))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("subject 1: the controller mine", message);
    }

    @Test
    void aCrashAfterTheLastSampleFails() throws IOException {
        assertFails(controller("pipe", "dies-last", ""), "exited with code 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"command: [./absent]", "port: absent\nbaud: 9600"})
    void aMissingOneFailsEachTime(String link) throws IOException {
        Controller controller = read(link);
        assertFails(controller, "absent");
        assertFails(controller, "absent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipe", "tcp"})
    @Tag("slow")
    void buffersDoNotHideASlowOne(String link) throws IOException {
        Reply reply = play(controller(link, "slow", ""), cues(1));
        assertThat(reply.lateS()).isGreaterThan(PACE / 2);
        assertThat(reply.commands().get(0).timeS()).isGreaterThan(1.5 * PACE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipe", "tcp", "pty"})
    @Tag("slow")
    void oneThatNeverReadsIsLate(String link) throws IOException {
        Controller controller = controller(link, "deaf", "timeoutS: 0.3");
        for (int signal = 0; signal < 2; signal++) {
            Reply reply = play(controller, Block.zeros(200, 256));
            assertThat(reply.commands()).isEmpty();
            assertThat(reply.lateS()).isGreaterThan(0.2 * PACE);
        }
    }

    @Test
    @Tag("slow")
    void aPauseThatEmptiesTheQueueIsOurLateness() throws Exception {
        Controller controller = controller("pipe", "mute", "");
        try (Controller.Connection connection = controller.connect(new Layout(10_000, 1000), "subject 1")) {
            connection.accept(Block.zeros(1300, 1000));
            Thread.sleep(1500);
            connection.accept(Block.zeros(1, 1000));
            assertThat(connection.finish().rigLateS()).isGreaterThan(PACE / 4);
        }
    }

    private static void assertFails(Controller controller, String message) {
        assertThatThrownBy(() -> play(controller, cues(1)))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining(message);
    }

    /** Zeros, but for one of the values after each whole second. It ends two seconds after the last. */
    private static Block cues(int... values) {
        Block block = Block.zeros(RATE_HZ * (values.length + 2), 2);
        for (int i = 0; i < values.length; i++) {
            block.values()[2 * (RATE_HZ * (i + 1) + 1)] = values[i];
        }
        return block;
    }

    private static Reply play(Controller controller, Block block) {
        try (Controller.Connection connection =
                controller.connect(new Layout(RATE_HZ, block.channels()), "subject 1")) {
            connection.accept(block);
            return connection.finish();
        }
    }

    private Controller controller(String link, String habit, String keys) throws IOException {
        Files.writeString(folder.resolve("stand_in.py"), TextFiles.resource(getClass(), "stand_in.py"));
        if (link.equals("pipe")) {
            python("-c", "print()");
            return read("command: [python3, stand_in.py, pipe, " + habit + "]\n" + keys);
        }
        assumeTrue(link.equals("tcp") || Files.exists(Path.of("/dev/ptmx")), "there are no pseudo-terminals");
        return read(python("stand_in.py", link, habit) + (link.equals("pty") ? "\nbaud: 115200\n" : "\n") + keys);
    }

    /** Starts Python, and returns its first line. */
    private String python(String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("python3").directory(folder.toFile());
        builder.command().addAll(List.of(arguments));
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            return abort("python3 is not installed");
        }
        servers.add(process);
        return process.inputReader(StandardCharsets.UTF_8).readLine();
    }

    private Controller read(String keys) throws IOException {
        return ControllerFile.read(
                Files.writeString(folder.resolve("mine.yaml"), "controller: mine\npace: " + PACE + "\n" + keys));
    }
}
