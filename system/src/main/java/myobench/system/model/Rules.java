package myobench.system.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import myobench.documents.Names;
import myobench.signals.Segment;
import myobench.system.Decision;
import myobench.system.Settings;
import myobench.system.Shapes;
import myobench.system.UntrainableException;

/** What happens to any recognizer's decisions on their way to commands. {@link Settings.Common} explains each. */
record Rules(double rejectBelow, int vote, Map<String, String> commands, Settings.Commanding command) {
    static final Rules NONE = new Rules(0, 1, Map.of(), Settings.Commanding.HOLD);

    Rules {
        Shapes.require(vote >= 1 && vote <= 1000, "vote must be 1 to 1000");
        Shapes.require(rejectBelow >= 0 && rejectBelow <= 1, "rejectBelow must be 0 to 1");
        commands = new TreeMap<>(commands);
    }

    static Rules of(Settings.Common common, List<String> labels) {
        for (String gesture : common.commands().keySet()) {
            if (!labels.contains(gesture) && !gesture.equals(Segment.REST)) {
                throw new UntrainableException(
                        "system.commands names " + gesture + ", which no trial has" + Names.hint(gesture, labels));
            }
        }
        return new Rules(common.rejectBelow(), common.vote(), common.commands(), common.command());
    }

    /** Rejects unsure decisions, then takes the vote. A tie goes to the label that was decided last. */
    Consumer<Decision> before(Consumer<Decision> handler) {
        Deque<String> recent = new ArrayDeque<>();
        Map<String, Integer> counts = new HashMap<>();
        return decision -> {
            String winner = decision.confidence() < rejectBelow ? Segment.UNDECIDED : decision.label();
            recent.addFirst(winner);
            counts.merge(winner, 1, Integer::sum);
            if (recent.size() > vote) {
                counts.merge(recent.removeLast(), -1, Integer::sum);
            }
            for (String label : recent) {
                winner = counts.getOrDefault(label, 0) > counts.getOrDefault(winner, 0) ? label : winner;
            }
            handler.accept(decision.withLabel(winner));
        };
    }

    Rules rejectingBelow(double threshold) {
        return new Rules(threshold, vote, commands, command);
    }

    Rules commanding(Settings.Commanding other) {
        return new Rules(rejectBelow, vote, commands, other);
    }

    Consumer<Decision> commandRule(int inARow, Consumer<Command> handler) {
        Consumer<Command> named = usual -> handler.accept(new Command(
                usual.timeS(), usual.aboutS(), usual.label(), commands.getOrDefault(usual.label(), usual.action())));
        return switch (command) {
            case HOLD -> new CommandRule(inARow, named);
            case ONCE -> new OnceRule(inARow, named);
        };
    }
}
