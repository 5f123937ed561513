package myobench.system;

/** The trials or settings allow no model. {@code Model.train} adds the names of the data and the recognizer. */
public final class UntrainableException extends RuntimeException {
    public UntrainableException(String cause) {
        super(cause);
    }
}
