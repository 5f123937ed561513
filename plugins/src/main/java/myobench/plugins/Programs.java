package myobench.plugins;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The running copies of one program: one for each task in hand, each used again since starting can take seconds. */
final class Programs {
    private final Supplier<Program> starter;
    private final List<Program> all = new ArrayList<>();
    private final Deque<Program> idle = new ArrayDeque<>();
    private boolean closed;

    Programs(Supplier<Program> starter) {
        this.starter = starter;
    }

    synchronized Program take() {
        if (closed) {
            throw new CancellationException("the command that loaded the plug-in has ended");
        }
        if (idle.isEmpty()) {
            Program program = starter.get();
            all.add(program);
            return program;
        }
        return idle.pop();
    }

    /** For a program that has finished its task well. */
    synchronized void giveBack(Program program) {
        idle.push(program);
    }

    /** Ends every copy, those in the middle of a task too. */
    synchronized void close() {
        closed = true;
        all.forEach(Program::close);
    }
}
