package myobench.scenarios.data;

import java.util.List;
import myobench.scoring.files.TruthFile;
import myobench.signals.Source;

/** A signal that can be streamed again and again, with the same samples each time: a file or a simulation. */
public interface Recording {
    /** Names it in errors. Two recordings of one name are taken to hold the same stretch of time. */
    String name();

    /** Equal for two recordings only if they have the same samples. */
    default Object key() {
        return this;
    }

    /** A new stream from the first sample. The caller closes it. */
    Source open();

    /** Its whole true timeline, with every rest between gestures; empty when that is not known. */
    default TruthFile truth() {
        return TruthFile.NONE;
    }

    /** Whether it comes with continuous values to predict. */
    default boolean hasTargets() {
        return false;
    }

    /** A new stream of those values, with their names. It may have a rate of its own. The caller closes it. */
    default Source targets() {
        throw new IllegalStateException(name() + " has no targets");
    }

    /** None if it has no targets. */
    default List<String> targetNames() {
        if (!hasTargets()) {
            return List.of();
        }
        try (Source source = targets()) {
            return source.description().names();
        }
    }

    /** The unit of its samples; empty when it is not known. */
    default String unit() {
        return "";
    }
}
