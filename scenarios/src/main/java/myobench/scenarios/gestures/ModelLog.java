package myobench.scenarios.gestures;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import myobench.scoring.gestures.OutputLog;
import myobench.system.Decision;
import myobench.system.model.Command;
import myobench.system.model.Model;

/** Writes one stream's decisions, and the commands that a model makes of them, into a log. */
public final class ModelLog implements Consumer<Decision> {
    private final OutputLog log;
    private final DoubleUnaryOperator clock;
    private final Consumer<Decision> commands;

    /** {@code clock} turns the decoder's times into the recording's. */
    public ModelLog(Model model, DoubleUnaryOperator clock) {
        OutputLog own = new OutputLog(model.classifier().gestureShare());
        this.log = own;
        this.clock = clock;
        commands = model.commands(writer(own, clock));
    }

    /** Adds commands to a log. */
    static Consumer<Command> writer(OutputLog log, DoubleUnaryOperator clock) {
        return each -> log.add(new OutputLog.Command(
                clock.applyAsDouble(each.timeS()), clock.applyAsDouble(each.aboutS()), each.label()));
    }

    @Override
    public void accept(Decision decision) {
        log.add(new OutputLog.Window(
                clock.applyAsDouble(decision.timeS()),
                clock.applyAsDouble(decision.fromS()),
                clock.applyAsDouble(decision.toS()),
                decision.label()));
        commands.accept(decision);
    }

    public OutputLog log() {
        return log;
    }
}
