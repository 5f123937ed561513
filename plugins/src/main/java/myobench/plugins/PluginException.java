package myobench.plugins;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A user's algorithm crashed, hung or answered with nonsense. */
public final class PluginException extends IllegalStateException {
    PluginException(String name, String problem, @Nullable Throwable cause) {
        super("the plug-in " + name + " " + problem, cause);
    }

    /** Calls a user's code, and blames it for whatever it throws. */
    static <T> T guard(String name, Supplier<T> call) {
        try {
            return call.get();
        } catch (PluginException e) {
            throw e;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            StackTraceElement[] trace = e.getStackTrace();
            throw new PluginException(name, "threw " + e + (trace.length == 0 ? "" : " at " + trace[0]), e);
        }
    }
}
