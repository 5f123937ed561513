package myobench.documents;

/** A value that is wrong in its context. {@link Node#locate} adds the line or flag that set the key. */
public final class BadKeyException extends BadInputException {
    private final String key;
    private final String problem;

    /** The key is dotted, and relative to the record that refuses it. */
    public BadKeyException(String key, String problem) {
        super(key + " " + problem);
        this.key = key;
        this.problem = problem;
    }

    String key() {
        return key;
    }

    String problem() {
        return problem;
    }
}
