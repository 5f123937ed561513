package myobench.scenarios.perturb;

import java.util.List;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Key;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.simulator.electrode.Channels;
import myobench.simulator.electrode.Contact;
import myobench.simulator.electrode.Coupling;
import myobench.simulator.noise.Exposure;
import myobench.simulator.noise.Faults;
import myobench.simulator.noise.FrontEnd;
import myobench.simulator.noise.Noise;

/** What is put into a finished recording. Unlike a scenario, it has no noise that was not asked for. */
record PerturbationSettings(Noise noise, Faults faults, Ring ring, boolean white) {
    static final List<String> KEYS = List.of("noise", "faults", "ring");

    /** Channels that lie evenly and in order around the limb. */
    record Ring(
            @Key(
                    fallback = "0",
                    min = -360,
                    max = 360,
                    help = "Turn of the band; positive puts each muscle under a later channel.")
            double turnDeg) {
        /** A place between two electrodes gets a blend of their signals. */
        Block turn(Block block) {
            int channels = block.channels();
            double places = -turnDeg * channels / 360;
            int whole = (int) Math.floor(places);
            double part = places - whole;
            Block turned = Block.zeros(block.samples(), channels);
            for (int c = 0; c < channels; c++) {
                int near = Math.floorMod(c + whole, channels);
                int far = (near + 1) % channels;
                for (int i = 0; i < block.samples(); i++) {
                    turned.values()[i * channels + c] = (1 - part) * block.get(i, near) + part * block.get(i, far);
                }
            }
            return turned;
        }
    }

    static PerturbationSettings read(Node keys) {
        Node quiet = Documents.setting("noise.electrodeUv=0").overlay(keys);
        PerturbationSettings harm = new PerturbationSettings(
                Binder.bind(quiet.get("noise"), Noise.class),
                Binder.bind(keys.get("faults"), Faults.class),
                Binder.bind(keys.get("ring"), Ring.class),
                !keys.get("noise.snrDb").isBlank());
        for (String key : List.of("faults.saturation", "faults.clockErrorPpm")) {
            if (!keys.get(key).isBlank()) {
                throw keys.get(key)
                        .error("acts inside the amplifier, so it needs a scenario; a recording is past that");
            }
        }
        return harm;
    }

    /** The stages for one recording, of a subject whose gestures have the mean power {@code signalPower}. */
    FrontEnd frontEnd(Layout layout, double durationS, List<Segment> gestures, double signalPower, Seed seed) {
        faults.requireChannels(layout.channels());
        noise.perChannel()
                .lists()
                .forEach(
                        (key, values) -> Channels.requireOneEach("noise.perChannel." + key, values, layout.channels()));
        if (noise.mains().amplitudeUv() > 0 && 2 * noise.mains().frequencyHz() >= layout.rateHz()) {
            throw new BadKeyException(
                    "noise.mains.frequencyHz",
                    "must be less than half the sample rate, " + Numbers.plain(layout.rateHz() / 2));
        }
        double whiteRms = white ? noise.whiteRms(signalPower) : 0;
        List<Double> impedances = Contact.ORDINARY.impedances(layout.channels(), seed);
        return new FrontEnd(
                new Exposure(layout, durationS, noise, whiteRms, faults, Coupling.ORDINARY, impedances, gestures),
                null,
                seed);
    }
}
