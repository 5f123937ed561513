package myobench.live.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import myobench.live.feed.Chunk;
import myobench.live.feed.Feed;
import myobench.live.feed.Worker;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Segment;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.model.Command;
import myobench.system.model.Drift;
import myobench.system.model.Model;
import org.jspecify.annotations.Nullable;

/** A model at work on a feed. It keeps the latest of its decisions and commands. */
public final class ModelRun implements AutoCloseable {
    private static final int KEPT_STRETCHES = 2000;
    private static final int KEPT_COMMANDS = 200;

    /**
     * What the model has said so far.
     *
     * @param stretches each run of equal decisions, at the time when they were made
     * @param commands the latest, without the releases
     * @param commandCount all since the start
     */
    public record Output(
            Model model,
            Optional<Decision> latest,
            List<Annotation> stretches,
            List<Command> commands,
            long commandCount,
            Optional<String> warning) {}

    private final Model model;
    private final Worker worker;
    private final Deque<Annotation> stretches = new ArrayDeque<>();
    private final Deque<Command> commands = new ArrayDeque<>();
    private @Nullable Decision latest;
    private long commandCount;
    private volatile Optional<String> warning = Optional.empty();

    /** Refuses a feed that the model does not fit. */
    public ModelRun(Model model, Feed feed) {
        model.requireFits(feed.layout(), feed.name());
        this.model = model;
        Drift drift = model.drift();
        Consumer<Decision> keep = this::keep;
        Decoder decoder = model.start(keep.andThen(model.commands(this::issue)));
        Consumer<Block> input = drift.watch().andThen(decoder::accept);
        worker = new Worker(
                "the model",
                feed.kind(),
                chunk -> {
                    input.accept(chunk.block());
                    warning = drift.warning();
                },
                decoder::finish);
    }

    public void offer(Chunk chunk) throws InterruptedException {
        worker.offer(chunk);
    }

    public synchronized Output output() {
        return new Output(
                model,
                Optional.ofNullable(latest),
                List.copyOf(stretches),
                List.copyOf(commands),
                commandCount,
                warning);
    }

    public Optional<RuntimeException> failure() {
        return worker.failure();
    }

    /** Returns once the model has decided on all that it was offered. */
    @Override
    public void close() {
        worker.close();
    }

    private synchronized void keep(Decision decision) {
        double startS = latest == null ? decision.timeS() : latest.timeS();
        if (latest != null && latest.label().equals(decision.label())) {
            startS = stretches.removeLast().startS();
        }
        stretches.add(new Annotation(startS, decision.timeS() - startS, decision.label()));
        if (stretches.size() > KEPT_STRETCHES) {
            stretches.remove();
        }
        latest = decision;
    }

    private synchronized void issue(Command command) {
        if (!command.label().equals(Segment.REST)) {
            commandCount++;
            commands.add(command);
            if (commands.size() > KEPT_COMMANDS) {
                commands.remove();
            }
        }
    }
}
