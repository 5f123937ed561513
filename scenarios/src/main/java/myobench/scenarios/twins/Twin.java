package myobench.scenarios.twins;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.filter.Biquad;
import myobench.simulator.Setup;

/** The keys of one person's twin, as far as the fit has come. */
final class Twin {
    static final double HIGH_PASS_HZ = 10;
    /**
     * All variation between subjects is off, since a twin is one person. Thin fat and close electrodes leave the most
     * detail in the MUAPs; the fitted response then takes away what the real device did not see. Many
     * sectors are about equally strong, so holding the strongest fixed would weaken every gesture that varies.
     */
    private static final String FIXED = """
            {"body": {"limb": "plain", "variation": 0, "fatMm": 1},
             "behaviour": {"subjectSpread": 0, "skillSpread": 0, "blend": 0, "coContraction": 0, "anchor": "none"},
             "electrodes": {"over": ["a1"], "spacingMm": 10,
               "placement": {"aroundMm": 0, "alongMm": 0, "channelMm": 0}, "contact": {"gainSpread": 0}},
             "noise": {"snrDb": 200, "electrodeUv": 0}}
            """;

    private static final double RING_MM = 85;
    private static final double GIRTH_MM = 258;
    private static final double LONGEST_BAR_MM = 35;
    private static final double ALIASED_HZ = 500;
    /** The drift between two recordings, for a person who has only one. */
    private static final double USUAL_SESSION_SPREAD = 0.28;

    private final Sessions person;
    private final ObjectNode frame;

    /** {@code seed} fixes the motor units. */
    Twin(Sessions person, Ring ring, boolean inOrder, double effort, int seed) {
        this.person = person;
        frame = Json.object();
        frame.putObject("task")
                .put("effort", effort)
                .put("holdS", rounded(Math.max(0.2, Math.min(600, person.holdS())), 3))
                .set("labels", Json.tree(person.labels()));
        frame.setAll((ObjectNode) Json.parse(FIXED).orElseThrow());
        frame.withObjectProperty("body").put("seed", seed);
        ObjectNode electrodes = frame.withObjectProperty("electrodes")
                .put("layout", inOrder ? "ring" : "custom")
                .put("channels", ring.channels());
        electrodes.put("barLengthMm", barLengthMm(person, ring));
        for (int c = 0; !inOrder && c < ring.channels(); c++) {
            electrodes
                    .withArrayProperty("positions")
                    .addObject()
                    .put("angleDeg", rounded(ring.angleDeg(c), 4))
                    .put("alongMm", RING_MM);
        }
        double rateHz = person.bands().rateHz();
        ObjectNode amplifier =
                frame.putObject("amplifier").put("rateHz", rateHz).put("highPassHz", HIGH_PASS_HZ);
        if (person.device().aliases()) {
            amplifier.put("aliasingHz", Math.min(25_000, Math.max(ALIASED_HZ, 0.6 * rateHz)));
        }
        frame.set("muscles", Compartments.keys(ring.channels()));
    }

    /** Refuses a recording that no simulated device could make. */
    static void requirePossible(Layout layout, String place) {
        if (layout.rateHz() < 100 || layout.rateHz() > 50_000 || layout.channels() > 256) {
            throw new BadInputException(
                    place + ": has " + layout.describe() + "; a twin takes 100 to 50000 Hz and up to 256 channels");
        }
    }

    static double rounded(double value, int digits) {
        return Double.parseDouble(Numbers.rounded(value, digits));
    }

    static Setup setup(ObjectNode keys) {
        return Setup.read(Documents.parse("the twin.json", keys.toString()));
    }

    /** The limb under a flat device at this rate, with one short gesture. */
    Setup bare(double rateHz) {
        ObjectNode keys = frame.deepCopy();
        keys.putObject("task")
                .put("repetitions", 1)
                .put("holdS", 0.2)
                .put("restS", 0.5)
                .putArray("labels")
                .add("any");
        keys.putObject("gestures").putObject("any").putObject("muscles").put("a1", 1);
        keys.withObjectProperty("amplifier").put("rateHz", rateHz);
        return setup(keys);
    }

    /** The keys of the training recording. */
    ObjectNode training(ForceFit fit, Spreads spreads) {
        ObjectNode keys = frame.deepCopy();
        ObjectNode behaviour = keys.withObjectProperty("behaviour").put("sessionSpread", 0);
        spreads.writeTo(behaviour);
        behaviour.withObjectProperty("rest").put("inGestures", ForceFit.TONE_IN_GESTURES);
        writeConverter(keys.withObjectProperty("amplifier"));
        DeviceModel device = fit.device();
        for (int b = 0; b < person.bands().count(); b++) {
            keys.withObjectProperty("amplifier")
                    .withArrayProperty("response")
                    .addObject()
                    .put("frequencyHz", person.bands().centreHz(b))
                    .put("gainDb", Math.max(-120, Math.min(120, Math.rint(10 * device.responseDb(b)) / 10)));
        }
        keys.withObjectProperty("electrodes").withObjectProperty("contact").set("gains", list(device.gains()));
        writeSession(keys, person.train(), fit, false);
        writeNoise(keys.withObjectProperty("noise"), device, humAtTheInput(keys, false));
        return keys;
    }

    /** The keys of the person: those of the training recording, and what differs in testing. */
    ObjectNode whole(ForceFit fit, Spreads spreads) {
        ObjectNode keys = training(fit, spreads);
        Sessions.Session test = person.test();
        if (test == null) {
            drifting(keys);
        } else {
            JsonNode hum = humPeaks(humAtTheInput(keys, true));
            writeSession(keys.putObject("test"), test, fit, true);
            keys.withObject("/test/noise/perChannel").set("mainsUv", hum);
        }
        return keys;
    }

    /** Lets a person's gestures drift at random from training to testing. */
    static void drifting(ObjectNode keys) {
        keys.withObject("/test/behaviour")
                .put("sessionSpread", USUAL_SESSION_SPREAD)
                .put("listedRepetitions", 0);
    }

    private void writeSession(ObjectNode keys, Sessions.Session session, ForceFit fit, boolean test) {
        ObjectNode task = keys.withObjectProperty("task");
        int usual = repetitions(session);
        task.put("repetitions", usual);
        Stream.concat(person.labels().stream(), Stream.of(Segment.REST))
                .filter(label -> person.each().stream().anyMatch(each -> count(each, label) != repetitions(each)))
                .forEach(label -> task.withObjectProperty("trials").put(label, count(session, label)));
        keys.withObjectProperty("behaviour").withObjectProperty("rest").set("tones", byMuscle(fit.tones(test)));
        Map<String, Double> variations = Dynamics.variations(person);
        for (Target target : fit.targets()) {
            if (target.test() == test && target.single()) {
                keys.withObjectProperty("gestures")
                        .withObjectProperty(target.label())
                        .withArrayProperty("repetitions")
                        .add(Json.tree(
                                byMuscle(fit.shares(target)).valueStream().toList()));
            } else if (target.test() == test && !target.isRest()) {
                ObjectNode gesture = keys.withObjectProperty("gestures").putObject(target.label());
                if (!test) {
                    gesture.put("variation", rounded(Math.min(10, variations.getOrDefault(target.label(), 1.0)), 2));
                }
                gesture.set("muscles", byMuscle(fit.shares(target)));
                gesture.putArray("repetitions");
            }
        }
    }

    /** Electrodes that reach further around the limb share more of their neighbours' signal. */
    private static double barLengthMm(Sessions person, Ring ring) {
        double reach = 2.5 * (ring.neighbourCorrelation(person) - 0.2);
        return reach > 0 ? Math.rint(Math.min(LONGEST_BAR_MM, Math.min(1.3, reach) * GIRTH_MM / ring.channels())) : 0;
    }

    private static int count(Sessions.Session session, String label) {
        return Math.min(1000, session.counts().getOrDefault(label, 0));
    }

    private int repetitions(Sessions.Session session) {
        return (int) Math.max(
                1, DeviceTraits.median(person.labels().stream().mapToDouble(label -> count(session, label))));
    }

    private void writeConverter(ObjectNode amplifier) {
        double fullScale = person.device().fullScale();
        double rangeV = fullScale < 5 ? 0.01 : fullScale > 5e6 ? 100 : 5;
        double gain = 1e6 * rangeV / fullScale;
        // Samples too small for any gain keep their resolution through more bits.
        amplifier
                .put("bits", gain > 1e6 ? 32 : person.device().bits())
                .put("rangeV", rangeV)
                .put("gain", rounded(Math.max(1, Math.min(1e6, gain)), 12));
    }

    /** Hum was measured behind the pass band, and is set in front of it. */
    private List<double[]> humAtTheInput(ObjectNode keys, boolean test) {
        List<Biquad> passBand = setup(keys).amplifier().passBand();
        double cycles = person.device().hum().frequencyHz() / person.bands().rateHz();
        return person.device().hum().powers(test).stream()
                .map(powers -> IntStream.range(0, powers.length)
                        .mapToDouble(k -> powers[k] == 0
                                ? 0
                                : passBand.stream()
                                        .mapToDouble(section -> section.powerGain((k + 1) * cycles))
                                        .reduce(powers[k], (power, gain) -> power / gain))
                        .toArray())
                .toList();
    }

    private static JsonNode humPeaks(List<double[]> hum) {
        return list(hum.stream().mapToDouble(powers -> Math.sqrt(2 * powers[0])).toArray());
    }

    private void writeNoise(ObjectNode noise, DeviceModel device, List<double[]> hum) {
        DeviceTraits traits = person.device();
        double[] all = Variance.mean(hum);
        noise.putObject("mains")
                .put("frequencyHz", traits.hum().frequencyHz())
                .set(
                        "harmonics",
                        list(Arrays.stream(all)
                                .skip(1)
                                .map(power -> all[0] > 0 ? Math.min(1, Math.sqrt(power / all[0])) : 0)
                                .toArray()));
        noise.putObject("spikes")
                .put("perMin", rounded(Math.min(6000, traits.spikesPerMinInGestures()), 2))
                .put("atRestPerMin", rounded(Math.min(6000, traits.spikesPerMinAtRest()), 2))
                .put("amplitudeUv", rounded(traits.spikeHeight(), 2));
        ObjectNode own = noise.putObject("perChannel");
        own.set("whiteUv", list(device.whiteRms()));
        own.set("electrodeUv", list(device.pinkRms()));
        own.set("mainsUv", humPeaks(hum));
        own.put("mainsSpread", rounded(Math.min(1, traits.hum().spread()), 2));
        own.set(
                "offsetUv",
                Json.tree(Arrays.stream(traits.offsets())
                        .map(offset -> rounded(offset, 5))
                        .toArray()));
    }

    private ObjectNode byMuscle(double[] shares) {
        ObjectNode keys = Json.object();
        frame.path("muscles")
                .fieldNames()
                .forEachRemaining(name -> keys.put(name, rounded(Math.max(1e-4, shares[keys.size()]), 2)));
        return keys;
    }

    private static JsonNode list(double[] values) {
        return Json.tree(Arrays.stream(values).map(value -> rounded(value, 3)).toArray());
    }
}
