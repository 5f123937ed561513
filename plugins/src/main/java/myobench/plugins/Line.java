package myobench.plugins;

import java.util.Map;

/** The way to one running program. */
interface Line {
    /** Sends a request as JSON, and returns the line of text that comes back. */
    String exchange(String type, Map<String, Object> request);

    /** Ends the program, and says why. */
    PluginException failure(String problem);

    void close();
}
