package myobench.hardware.emulator;

/** A command that goes to a generator's error queue instead of being carried out. The message is its entry there. */
final class ScpiError extends RuntimeException {
    static final String UNDEFINED = "-113,\"Undefined header\"";
    static final String OUT_OF_RANGE = "-222,\"Data out of range\"";
    static final String ILLEGAL = "-224,\"Illegal parameter value\"";

    ScpiError(String entry) {
        super(entry);
    }
}
