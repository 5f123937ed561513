package myobench.plugins;

import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;

/** A program whose whole stdout is given. The targets are in this package to stand in for its process. */
record ScriptedLine(Iterator<String> replies) implements Line {
    static final String NAME = "fuzz";

    /** Whether the work ends well. A failure with a cause is an exception of ours that was blamed on the program. */
    static boolean survives(byte[] stdout, Consumer<Programs> work) {
        Line line = new ScriptedLine(
                new String(stdout, StandardCharsets.UTF_8).lines().iterator());
        try {
            work.accept(new Programs(() -> new Program(line)));
            return true;
        } catch (PluginException e) {
            if (e.getCause() != null) {
                throw e;
            }
            return false;
        }
    }

    @Override
    public String exchange(String type, Map<String, Object> request) {
        if (!replies.hasNext()) {
            throw failure("has gone");
        }
        return replies.next();
    }

    @Override
    public PluginException failure(String problem) {
        return new PluginException(NAME, problem, null);
    }

    @Override
    public void close() {}
}
