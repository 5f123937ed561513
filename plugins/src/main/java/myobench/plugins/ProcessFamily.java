package myobench.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process and all that it starts, which end together, and at the latest with the JVM. Where the system has {@code
 * setsid} they form a process group, so that a child is found even after its parent has crashed.
 */
public final class ProcessFamily {
    private static final Optional<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(file -> Files.isExecutable(Path.of(file)))
            .findFirst();
    private static final Set<ProcessFamily> LIVING = ConcurrentHashMap.newKeySet();
    private static final double DYING_S = 10;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> LIVING.forEach(ProcessFamily::kill)));
    }

    private final Process process;

    private ProcessFamily(Process process) {
        this.process = process;
    }

    public static ProcessFamily start(List<String> command, Path folder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                SETSID.stream().flatMap(setsid -> Stream.of(setsid, "--")), command.stream())
                        .toList())
                .directory(folder.toFile());
        ProcessFamily family = new ProcessFamily(builder.start());
        LIVING.add(family);
        // At once, since the group's number is free for reuse when its last member has gone.
        Thread mourner = new Thread(() -> {
            exits(family.process, Double.POSITIVE_INFINITY);
            family.kill();
        });
        mourner.setDaemon(true);
        mourner.start();
        return family;
    }

    public Process head() {
        return process;
    }

    /** Whether the first process has ended within the time. */
    public boolean exits(double withinS) {
        return exits(process, withinS);
    }

    /** What they had written can still be read afterwards. */
    public synchronized void kill() {
        if (!LIVING.contains(this)) {
            return;
        }
        List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        if (SETSID.isPresent()) {
            killGroup();
        }
        exits(DYING_S);
        LIVING.remove(this);
    }

    /** Java cannot signal a group, but every shell can. */
    private void killGroup() {
        try {
            exits(
                    new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + process.pid())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start(),
                    DYING_S);
        } catch (IOException e) {
            // With no shell, the children that could be found have been killed one by one.
        }
    }

    private static boolean exits(Process process, double withinS) {
        try {
            return process.waitFor((long) (1000 * withinS), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
