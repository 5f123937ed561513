package myobench.system.model;

import java.util.function.Consumer;
import myobench.signals.Segment;
import myobench.system.Decision;

/** The several-in-a-row rule: a gesture is commanded, or released, once enough consecutive decisions agree. */
public final class CommandRule implements Consumer<Decision> {
    private final int inARow;
    private final Consumer<Command> handler;
    private String held = Segment.REST;
    private String candidate = Segment.REST;
    private long agreeing;

    public CommandRule(int inARow, Consumer<Command> handler) {
        this.inARow = inARow;
        this.handler = handler;
    }

    @Override
    public void accept(Decision decision) {
        agreeing = decision.label().equals(candidate) ? agreeing + 1 : 1;
        candidate = decision.label();
        if (agreeing >= inARow && !candidate.equals(held) && !candidate.equals(Segment.UNDECIDED)) {
            held = candidate;
            handler.accept(new Command(decision.timeS(), decision.toS(), held));
        }
    }
}
