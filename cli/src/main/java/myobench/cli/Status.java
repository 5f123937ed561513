package myobench.cli;

/** The exit codes. */
final class Status {
    static final int DONE = 0;
    static final int EXPECTATION_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private Status() {}
}
