package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Rig;
import myobench.hardware.replay.Replay;
import myobench.hardware.validate.Validation;
import myobench.scoring.metrics.Metrics;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;

/** How closely the bench commands recover what was planted in an emulator. */
final class RecoveryTable {
    private static final List<String> BOTH = List.of("cyton", "bitalino");
    private static final double CLICK_RATE_HZ = 2000;

    private RecoveryTable() {}

    static Table of(Runs runs) {
        JsonNode worst = runs.once("faults planted in the emulators", RecoveryTable::worstErrors);
        Function<String, String> within =
                key -> "within " + Numbers.rounded(worst.required(key).asDouble(), 2);
        JsonNode joystick = replay(runs, "joystick --scale fit");
        JsonNode array = replay(runs, "array");
        return new Table("What | Result | Target | Method")
                .row(
                        "Gain",
                        within.apply("gain") + " %",
                        "0.5 % | The worst of three planted values on each of two devices")
                .row("Corner frequency", within.apply("corner") + " %", "3 % | The same, for each corner")
                .row("Clock error", within.apply("clock") + " ppm", "20 ppm | The same, up to 5000 ppm either way")
                .row(
                        "Alignment",
                        within.apply("alignment") + " samples",
                        "1 sample | The same; the centres of 60 bursts a second apart, with the filters' own delay")
                .row(
                        "`joystick` through a BITalino",
                        "trial accuracy " + besideSoftware(joystick, "trialAccuracy", 3),
                        "3 points | `hil replay joystick --bench emulated-bitalino --scale fit`")
                .row(
                        "`array` through a BITalino",
                        "right units " + besideSoftware(array, "accurateUnits", 0) + "; agreement of firings "
                                + besideSoftware(array, "foundAgreement", 3),
                        "| `hil replay array --bench emulated-bitalino`");
    }

    private static JsonNode replay(Runs runs, String flags) {
        String command = "hil replay " + flags + " --bench emulated-bitalino";
        return runs.once(command, () -> Runs.command(command, "--out", runs.scratch("replay")))
                .requiredAt("/scenarios/0");
    }

    private static String besideSoftware(JsonNode replay, String measurement, int decimals) {
        return new Result(replay).text(measurement, decimals) + " (in software "
                + new Result(replay.required("software")).text(measurement, decimals) + ")";
    }

    private static JsonNode worstErrors() {
        List<String> filtered = List.of("bitalino", "spikershield");
        double lower = worstPercent(filtered, "highPassHz", "lowerCornerHz", 5, 20, 50);
        double upper = worstPercent(filtered, "lowPassHz", "upperCornerHz", 150, 300, 450);
        double clockPpm = 0;
        double samples = 0;
        for (String device : BOTH) {
            for (double ppm : new double[] {-5000, 30, 5000}) {
                clockPpm = Math.max(clockPpm, Math.abs(measured(device, "clockErrorPpm", ppm, "clockErrorPpm") - ppm));
                samples = Math.max(samples, misalignedSamples(device, ppm));
            }
        }
        return Json.object()
                .put("gain", worstPercent(BOTH, "gain", "gain", 0.8, 1, 1.2))
                .put("corner", Math.max(lower, upper))
                .put("clock", clockPpm)
                .put("alignment", samples);
    }

    private static double worstPercent(List<String> devices, String fault, String name, double... planted) {
        return devices.stream()
                .flatMapToDouble(device -> DoubleStream.of(planted)
                        .map(value -> 100 * Math.abs(measured(device, fault, value, name) / value - 1)))
                .max()
                .orElseThrow();
    }

    private static double measured(String device, String fault, double planted, String name) {
        try (Rig rig = rig(device, fault, planted)) {
            return Validation.run(rig, "").measurement(Metrics.named(name)).value();
        }
    }

    /** A short burst is played every second, and its centre of energy is looked for. */
    private static double misalignedSamples(String device, double ppm) {
        try (Rig rig = rig(device, "clockErrorPpm", ppm)) {
            double rateHz = rig.specification().rateHz();
            double[] offsetsS = IntStream.range(0, (int) (60 * CLICK_RATE_HZ))
                    .mapToDouble(i -> (i / CLICK_RATE_HZ) % 1 - 0.5)
                    .toArray();
            double[] bursts = DoubleStream.of(offsetsS)
                    .map(timeS -> timeS * rateHz / 8)
                    .map(cycles -> 800 * Math.exp(-cycles * cycles / 4) * Math.cos(2 * Math.PI * cycles))
                    .toArray();
            double[] heard = new Replay(rig, 1, note -> {})
                    .through(Source.of(new Layout(CLICK_RATE_HZ, 1), new Block(1, bursts)))
                    .readAll()
                    .values();
            double[] energy = new double[60];
            double[] moment = new double[60];
            for (int i = 0; i < heard.length; i++) {
                double power = Math.abs(offsetsS[i]) * rateHz < 50 ? heard[i] * heard[i] : 0;
                energy[(int) (i / CLICK_RATE_HZ)] += power;
                moment[(int) (i / CLICK_RATE_HZ)] += power * offsetsS[i] * rateHz;
            }
            return IntStream.range(0, 60)
                    .mapToDouble(second -> Math.abs(moment[second] / energy[second]))
                    .max()
                    .orElseThrow();
        }
    }

    private static Rig rig(String device, String fault, double planted) {
        return Rig.open(Bench.load("emulated-" + device, "faults." + fault + "=" + planted), note -> {});
    }
}
