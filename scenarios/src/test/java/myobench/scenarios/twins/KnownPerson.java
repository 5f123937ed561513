package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.List;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.jspecify.annotations.Nullable;

/** A recording of trials whose every sample a test gives by a formula. It owes nothing to the simulator. */
final class KnownPerson implements Recording {
    static final double TRIAL_S = 1.5;

    /** The value of a channel at a sample of the trial. */
    interface Formula {
        double at(int sample, int channel);
    }

    private final Layout layout;
    private final List<Block> trials = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    KnownPerson(double rateHz, int channels) {
        layout = new Layout(rateHz, channels);
    }

    KnownPerson trial(String label, @Nullable Role role, Formula formula) {
        Block block = Block.zeros((int) layout.sampleAt(TRIAL_S), layout.channels());
        for (int i = 0; i < block.values().length; i++) {
            block.values()[i] = formula.at(i / layout.channels(), i % layout.channels());
        }
        double startS = TRIAL_S * trials.size();
        trials.add(block);
        rows.add(new Row("row " + trials.size(), this, label, "Ann", "", role, startS, startS + TRIAL_S));
        return this;
    }

    Dataset dataset() {
        return new Dataset("known.csv", rows);
    }

    Sessions measured() {
        return Sessions.read(rows);
    }

    @Override
    public String name() {
        return "known";
    }

    @Override
    public Source open() {
        return Source.of(layout, Block.join(layout.channels(), trials));
    }
}
