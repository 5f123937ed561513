package myobench.hardware.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import myobench.documents.Numbers;
import myobench.hardware.bench.Pass;
import myobench.signals.Annotation;

/** The annotations of a kept capture: the stretches that were measured, and the samples that were lost. */
final class PassNotes {
    private PassNotes() {}

    /** {@code input} is one that was driven, and {@code rateHz} the amplifier's nominal rate. */
    static List<Annotation> of(Pass pass, int input, TestSignal signal, double rateHz) {
        List<Annotation> notes = new ArrayList<>();
        for (TestSignal.Step step : signal.steps()) {
            double from = Math.ceil(pass.sampleAt(input, step.fromS()));
            double to = Math.floor(pass.sampleAt(input, step.toS()));
            notes.add(new Annotation(
                    from / rateHz,
                    (to - from) / rateHz,
                    step.level() == 0
                            ? "quiet"
                            : Numbers.rounded(step.frequencyHz(), 5) + " Hz at " + Math.round(100 * step.level())
                                    + " %"));
        }
        int samples = pass.arrivalsS().length;
        for (int at = 0; at < samples; at++) {
            int first = at;
            while (at < samples && pass.lost(at)) {
                at++;
            }
            if (at > first) {
                notes.add(new Annotation(first / rateHz, (at - first) / rateHz, "Gap: " + (at - first) + " lost"));
            }
        }
        notes.sort(Comparator.comparingDouble(Annotation::startS));
        return notes;
    }
}
