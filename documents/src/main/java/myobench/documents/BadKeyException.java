package myobench.documents;

import java.util.List;

/** A value that is wrong in its context. {@link Node#locate} adds the line or flag that set the key. */
public final class BadKeyException extends BadInputException {
    private final String key;
    private final String problem;
    private final List<String> related;

    /** Keys are dotted, and relative to the record that refuses them. {@code related} are those it conflicts with. */
    public BadKeyException(String key, String problem, String... related) {
        super(key + " " + problem);
        this.key = key;
        this.problem = problem;
        this.related = List.of(related);
    }

    String key() {
        return key;
    }

    List<String> related() {
        return related;
    }

    String problem() {
        return problem;
    }
}
