package myobench.api;

/** A {@link Recognizer} or a {@link Decomposer}. Several threads may call one at the same time. */
public interface Algorithm {
    /** Its name in scenarios and flags: a lower-case letter, then lower-case letters, digits and hyphens. */
    String name();
}
