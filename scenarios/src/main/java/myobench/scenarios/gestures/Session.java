package myobench.scenarios.gestures;

import java.util.List;
import java.util.Optional;
import myobench.reports.Remark;
import myobench.scenarios.protocol.Cost;
import myobench.scoring.gestures.OutputLog;
import myobench.signals.Block;
import myobench.signals.Layout;

/** A system under test that is ready for one subject's signals. */
interface Session {
    /** Begins one stream, whose first sample lies at {@code originS} in its recording. */
    Listener start(Layout layout, String recording, double originS);

    /** Those that it is meant to answer; empty if that is not known. */
    List<String> labels();

    /** What the streams so far have shown, beyond their logs. */
    List<Remark> remarks(String whose);

    default Cost cost() {
        return Cost.NONE;
    }

    /** One stream on its way through the system. */
    interface Listener extends AutoCloseable {
        void accept(Block block);

        OutputLog finish();

        /** The commands at other thresholds, if they were kept. */
        default Optional<Tradeoff.Logs> tradeoff() {
            return Optional.empty();
        }

        @Override
        default void close() {}
    }
}
