package myobench.benchmarks.accuracy;

import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.Numbers;

/** The simulator against a closed form, and its signals against their own truth. */
final class PhysicsTables {
    private PhysicsTables() {}

    static Table cylinder() {
        Table table = new Table("Radius | Off the closed form, 30 mm along the fibre");
        for (int radiusMm : Cylinder.RADII_MM) {
            double error = Math.abs(Cylinder.layered(radiusMm)[30] / Cylinder.halfSpace(30) - 1);
            table.row(radiusMm + " mm", Numbers.fixed(100 * error, 1) + " %");
        }
        return table;
    }

    static Table array(Runs runs) {
        List<Result> seeds = IntStream.rangeClosed(1, 10)
                .mapToObj(seed -> runs.seeded("array", seed, "task.effort=0.2", "decomposition=null", "expect=null"))
                .toList();
        Values percent = Values.of(seeds, each -> 100 * each.value("signalVelocityError"));
        return new Table("`array` at effort 0.2, seeds 1 to 10 | Mean and range | Required")
                .row("Velocity from the signal, against the truth", "off by " + percent.meanAndRange(2) + " %", "10 %")
                .row("Median firing rate", Values.of(seeds, "firingRateHz").meanAndRange(1) + " Hz", "6 to 25 Hz")
                .row(
                        "Variation of intervals (CV)",
                        Values.of(seeds, "intervalCv").meanAndRange(3),
                        "0.1 to 0.3")
                .row(
                        "SNR, when 20 dB is set",
                        Values.of(seeds, "measuredSnrDb").meanAndRange(2) + " dB",
                        "within 1 dB");
    }
}
