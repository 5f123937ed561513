package myobench.scenarios.sweep;

import java.util.ArrayList;
import java.util.List;
import myobench.documents.Numbers;
import myobench.reports.Remark;
import myobench.signals.Layout;

/** The troubles that can be put into a data set, and notes on those that cannot. */
record RecordedStresses(List<Stress> stresses, List<Remark> notes) {
    static final List<String> LESSER_DEVICES = List.of("fewer channels", "lower rate");

    private static final double MAINS_HZ = 50;
    private static final int HUM_STEPS = 32;

    /** With {@code ring}, the channels lie in order around the limb. */
    static RecordedStresses of(RecordedTestbed data, boolean ring) {
        RecordedStresses found = new RecordedStresses(new ArrayList<>(), new ArrayList<>());
        Layout layout = data.layout();
        found.stresses.add(Stress.of("noise", "test.noise.snrDb", "40", "-8", "2"));
        // Recordings may be in counts or volts, so the hum is sized by their own signal.
        double humStep = data.signalRms() / 8;
        if (layout.rateHz() > 2 * MAINS_HZ && humStep > 0) {
            String step = Numbers.rounded(humStep, 1);
            String most = Numbers.plain(HUM_STEPS * Double.parseDouble(step));
            found.stresses.add(Stress.of("hum", "test.noise.mains.amplitudeUv", "0", most, step));
        } else {
            found.notes.add(Remark.note("Hum is left out: it needs a signal at more than 100 Hz."));
        }
        if (ring) {
            found.stresses.add(Stress.of("shift", "test.ring.turnDeg", "0", "60", "2.5"));
        } else {
            found.notes.add(
                    Remark.note("Shift is left out; give --ring if the channels lie in order around the limb."));
        }
        found.stresses.add(Stress.lostChannels(layout.channels()));
        if (data.underTest().learns()) {
            found.addLesserDevices(data, layout);
        }
        return found;
    }

    private void addLesserDevices(RecordedTestbed data, Layout layout) {
        if (layout.channels() > 1 && !data.sets("channels") && !data.sets("electrodes")) {
            stresses.add(Stress.of("fewer channels", "channels", Integer.toString(layout.channels()), "1", "1"));
        }
        if (!data.sets("rateHz") && !data.sets("amplifier")) {
            double rateHz = layout.rateHz();
            stresses.add(Stress.of(
                    "lower rate",
                    "rateHz",
                    Numbers.plain(rateHz),
                    Numbers.plain(rateHz / 5),
                    Numbers.plain(rateHz / 10)));
        }
    }
}
