package myobench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import myobench.scenarios.work.Progress;

/** A bar on stderr. Of nested work, only the outermost shows. */
final class TerminalProgress implements Progress {
    private static final int WIDTH = 78;
    private static final int REFRESH_MS = 200;

    private final AtomicBoolean showing = new AtomicBoolean();

    private TerminalProgress() {}

    static Progress ifTerminal() {
        return suitsStderr() ? new TerminalProgress() : Progress.NONE;
    }

    /** Progress would fill a log or a pipe with control codes. */
    static boolean suitsStderr() {
        return stderrIsTerminal() && !"dumb".equals(System.getenv("TERM"));
    }

    @Override
    public Task begin(String title, long steps) {
        if (showing.getAndSet(true)) {
            return Progress.NONE.begin(title, steps);
        }
        ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(TextTable.printable(title))
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MS)
                .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
                .continuousUpdate()
                .clearDisplayOnFinish()
                .build();
        return new Task() {
            @Override
            public void step() {
                bar.step();
            }

            @Override
            public void close() {
                bar.close();
                showing.set(false);
            }
        };
    }

    /** Java 17 cannot tell this of stderr. Linux is asked directly; elsewhere the launcher says. */
    private static boolean stderrIsTerminal() {
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return Boolean.getBoolean("myobench.terminal");
        }
    }
}
