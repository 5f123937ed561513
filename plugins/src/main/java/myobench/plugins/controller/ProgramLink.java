package myobench.plugins.controller;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import myobench.hardware.link.DeviceException;
import myobench.plugins.Launch;
import myobench.plugins.ProcessFamily;
import myobench.plugins.Tail;

/** The stdin and stdout of a program that is started for one signal. */
final class ProgramLink implements ControllerLink {
    private static final double EXIT_S = 2;

    /** The time allowed for a launch whose end cannot be seen. */
    private static final double LAUNCH_S = 1;

    private final ProcessFamily family;
    private final Tail stderr = new Tail();
    private final Thread stderrReader;

    ProgramLink(Launch launch) {
        try {
            family = ProcessFamily.start(launch.command(), launch.folder());
        } catch (IOException e) {
            throw new DeviceException(String.valueOf(e.getMessage()), e);
        }
        stderrReader = WallClock.background("controller stderr", this::readStderr);
    }

    @Override
    public int read(byte[] into) {
        try {
            return family.head().getInputStream().read(into);
        } catch (IOException e) {
            return -1;
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        OutputStream stdin = family.head().getOutputStream();
        stdin.write(bytes);
        stdin.flush();
    }

    @Override
    public void endInput() throws IOException {
        family.head().getOutputStream().close();
    }

    /** Linux shows how many bytes wait in a pipe to whoever opens it through /proc. */
    @Override
    public void awaitFirstRead(BooleanSupplier hasEnded, double timeoutS) {
        Path stdin = Path.of("/proc", Long.toString(family.head().pid()), "fd", "0");
        try {
            if (Files.readSymbolicLink(stdin).toString().startsWith("pipe:")) {
                try (InputStream pipe = new FileInputStream(stdin.toFile())) {
                    WallClock.await(() -> isEmpty(pipe) || hasEnded.getAsBoolean(), timeoutS);
                }
            }
        } catch (IOException e) {
            family.exits(Math.min(LAUNCH_S, timeoutS));
        }
    }

    @Override
    public Optional<String> crash() {
        return family.exits(EXIT_S) && family.head().exitValue() != 0
                ? Optional.of("exited with code " + family.head().exitValue())
                : Optional.empty();
    }

    @Override
    public String departure() {
        return family.head().isAlive() ? "closed its stdin or stdout" : "exited with code 0";
    }

    @Override
    public String lastWords() {
        WallClock.await(() -> !stderrReader.isAlive(), EXIT_S);
        return stderr.brief().isEmpty() ? ". Its stderr is empty" : ". Its stderr ends: " + stderr.brief();
    }

    @Override
    public void close() {
        family.kill();
    }

    private static boolean isEmpty(InputStream pipe) {
        try {
            return pipe.available() == 0;
        } catch (IOException e) {
            return true;
        }
    }

    private void readStderr() {
        byte[] buffer = new byte[8192];
        try (InputStream stream = family.head().getErrorStream()) {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                stderr.add(buffer, count);
            }
        } catch (IOException e) {
            // What was read until then is its tail.
        }
    }
}
