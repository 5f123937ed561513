package myobench.fuzz.harness;

import java.io.IOException;
import java.util.List;

/** A parser, with what must hold for any input. */
public interface Target {
    /** Sound inputs for the fuzzer to start from. */
    List<byte[]> seeds() throws IOException;

    /** Whether the input was accepted. A proper refusal returns false, and whatever is thrown is a finding. */
    boolean accepts(byte[] input) throws IOException;

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }
}
