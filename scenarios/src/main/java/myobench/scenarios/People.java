package myobench.scenarios;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.Node;
import myobench.simulator.Setup;

/**
 * Who a scenario's subjects are: first the people that it lists, and then further ones.
 *
 * @param further taken in turn; with nobody listed, the one kind of person that the scenario's keys describe
 */
public record People(Map<String, Person> listed, List<Person> further) {
    static final String KEY = "people";
    static final String NEW_KEY = "newPeople";

    /** {@code conditions} are the scenario's own keys, which each person's are laid over. */
    static People read(Heading heading, Node conditions) {
        Node test = orEmpty(heading.test());
        Node newPeople = orEmpty(heading.newPeople());
        Map<String, Person> listed = new LinkedHashMap<>();
        List<Person> further = new ArrayList<>();
        heading.people().forEach((name, keys) -> listed.put(name, person(conditions, test, orEmpty(keys))));
        // One is read even if none is needed, so that a mistake under newPeople shows at once.
        heading.people().values().stream()
                .limit(Math.max(1, heading.subjects() - listed.size()))
                .forEach(keys ->
                        further.add(person(conditions, test, orEmpty(keys).overlay(newPeople))));
        if (listed.isEmpty()) {
            if (!heading.newPeople().isBlank()) {
                throw newPeople.error("needs people, whose keys it changes");
            }
            further.add(Person.read(conditions, test));
        }
        People people = new People(Collections.unmodifiableMap(listed), List.copyOf(further));
        Setup first = people.subject(1).train();
        if (people.all()
                .map(Person::train)
                .anyMatch(each -> each.task().kind() != first.task().kind()
                        || !each.names().equals(first.names()))) {
            throw heading.people()
                    .values()
                    .iterator()
                    .next()
                    .error("differs from another person in task.kind or head; set those for everyone");
        }
        return people;
    }

    /** A scenario with later settings, which hold for everyone, whatever a person's own keys say. */
    static Node overlay(Node document, Node settings) {
        Node common = document;
        if (!document.get(KEY).isBlank()) {
            common = common.replacing(KEY, document.get(KEY).withEach(person -> person.without(settings)));
        }
        if (!document.get(NEW_KEY).isBlank()) {
            common = common.replacing(NEW_KEY, document.get(NEW_KEY).without(settings));
        }
        return common.overlay(settings);
    }

    /** Subjects count from 1. */
    public Person subject(int number) {
        return number <= listed.size()
                ? List.copyOf(listed.values()).get(number - 1)
                : further.get((number - 1 - listed.size()) % further.size());
    }

    Stream<Person> all() {
        return Stream.concat(listed.values().stream(), further.stream());
    }

    private static Person person(Node conditions, Node test, Node own) {
        return Person.read(conditions.overlay(own.without(List.of("test"))), test.overlay(orEmpty(own.get("test"))));
    }

    static Node orEmpty(Node keys) {
        return keys.isBlank() ? Node.empty("test") : keys;
    }
}
