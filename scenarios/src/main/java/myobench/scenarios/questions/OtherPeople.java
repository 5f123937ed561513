package myobench.scenarios.questions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.scenarios.questions.PlainLda.Window;
import myobench.signals.Layout;

/**
 * Tests each person on a model of the next nine, going round from the last to the first. People may be added from any
 * thread. Each is tested as soon as those nine are in, and is dropped once no test needs them, which bounds memory.
 */
final class OtherPeople {
    private static final int MOST_OTHERS = 9;

    /** What this question needs of a person. */
    private record Member(Layout layout, List<Window> train, List<Window> test, Optional<String> problem) {}

    private final int people;
    private final int others;
    private final Map<Integer, Member> members = new HashMap<>();
    private final boolean[] started;
    private final Map<Integer, Answer> answers = new ConcurrentHashMap<>();

    OtherPeople(int people) {
        this.people = people;
        others = Math.min(MOST_OTHERS, people - 1);
        started = new boolean[people];
    }

    /** Adds the person at a place, counted from 0, and runs the tests that waited only for them. */
    void add(int place, Person person) {
        Member member = new Member(
                person.layout(),
                PlainLda.windows(person.train(), FeatureSet.HUDGINS, UnaryOperator.identity()),
                PlainLda.windows(person.test(), FeatureSet.HUDGINS, UnaryOperator.identity()),
                person.problem().or(() -> FeatureSet.HUDGINS.problem(person.layout())));
        completedBy(place, member)
                .forEach((tested, group) -> answers.put(tested, test(group.get(0), group.subList(1, group.size()))));
    }

    /** Once everyone has been added. */
    Answer answer(int place) {
        return Objects.requireNonNull(answers.get(place));
    }

    /** The number of people whose features are still kept. */
    synchronized int kept() {
        return members.size();
    }

    /** The groups that are now complete, by the place of the person to test, who comes first in each. */
    private synchronized Map<Integer, List<Member>> completedBy(int place, Member member) {
        members.put(place, member);
        Map<Integer, List<Member>> groups = new HashMap<>();
        for (int tested : around(place, -1)) {
            List<Integer> group = around(tested, 1);
            if (members.keySet().containsAll(group)) {
                started[tested] = true;
                groups.put(tested, group.stream().map(members::get).toList());
            }
        }
        members.keySet().removeIf(each -> around(each, -1).stream().allMatch(tested -> started[tested]));
        return groups;
    }

    /** A place, and those that follow it (direction 1) or come before it (-1). */
    private List<Integer> around(int place, int direction) {
        return IntStream.rangeClosed(0, others)
                .mapToObj(step -> Math.floorMod(place + direction * step, people))
                .toList();
    }

    private static Answer test(Member tested, List<Member> next) {
        if (tested.problem.isPresent()) {
            return Answer.leftOut(tested.problem.get());
        }
        if (next.isEmpty()) {
            return Answer.leftOut("there is only one person");
        }
        List<Window> train = new ArrayList<>();
        next.stream().filter(other -> other.layout.fits(tested.layout)).forEach(other -> train.addAll(other.train));
        return train.stream().map(Window::label).distinct().count() < 2
                ? Answer.leftOut("the others have no two labels at the same rate and number of channels")
                : PlainLda.accuracy(train, tested.test);
    }
}
