package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command that listens on a free port, running in this JVM. Closing it stops the command. */
record Background(String address, FutureTask<Invocation> run, Thread thread) implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("at ((tcp|http)://[^\\s;]+)[ ;]");

    /** Returns once the command has named its address. */
    static Background of(String command, Object... arguments) throws InterruptedException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.concat(Stream.of(command, "--listen", 0), Stream.of(arguments))
                .map(Object::toString)
                .toArray(String[]::new);
        FutureTask<Invocation> run = new FutureTask<>(() -> {
            int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
            return new Invocation(status, out.toString(), err.toString());
        });
        Thread thread = new Thread(run);
        thread.start();
        while (!ADDRESS.matcher(err.toString()).find() && !run.isDone()) {
            Thread.sleep(5);
        }
        Matcher address = ADDRESS.matcher(err.toString());
        assertThat(address.find()).as(err.toString()).isTrue();
        return new Background(address.group(1), run, thread);
    }

    /** Waits for the command's own end. */
    int status() throws InterruptedException, ExecutionException {
        return run.get().status();
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
