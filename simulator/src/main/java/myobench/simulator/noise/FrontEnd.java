package myobench.simulator.noise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.filter.Cascade;
import myobench.simulator.electrode.Channels;
import myobench.simulator.electrode.Coupling;
import org.jspecify.annotations.Nullable;

/** Everything between the skin's voltage and the stored samples, in the order in which it acts. For one pass. */
public final class FrontEnd {
    private final Exposure exposure;
    private final List<Integer> everyChannel;
    private final List<Stage> stages = new ArrayList<>();
    private final List<Mark> marks;
    private @Nullable Pulses jolts;
    private @Nullable Converter converter;
    private long sample;

    /**
     * With no amplifier, the input is taken for a finished recording: it is neither filtered nor converted again, and
     * cannot saturate.
     */
    public FrontEnd(Exposure exposure, @Nullable Amplifier amplifier, Seed seed) {
        this.exposure = exposure;
        Layout layout = exposure.layout();
        everyChannel = IntStream.rangeClosed(1, layout.channels()).boxed().toList();
        marks = exposure.faults().episodes(layout.channels(), exposure.durationS(), seed);
        stages.add(
                new Contacts(exposure, marks, amplifier == null ? Amplifier.USUAL_CMRR_DB : amplifier.cmrrDb(), seed));
        addArtefacts(seed);
        addCable();
        if (amplifier != null) {
            Cascade band = new Cascade(amplifier.passBand(), layout.channels());
            stages.add((block, first) -> band.filter(block));
        }
        if (exposure.whiteRms() > 0) {
            stages.add(new WhiteNoise(exposure.whiteRms(), seed.child("white")));
        }
        addFloorAndSpikes(seed);
        if (amplifier != null) {
            addConverter(amplifier);
        }
        addLink();
    }

    /** Changes the next block in place, and returns it. */
    public Block process(Block block) {
        for (Stage stage : stages) {
            stage.apply(block, sample);
        }
        sample += block.samples();
        return block;
    }

    /** Adds the motion artefact of a movement that was not planned. Its time must not have been processed yet. */
    public void jolt(double timeS) {
        if (jolts != null) {
            jolts.addAt(timeS);
        }
    }

    /** Every fault of the recording, and the clipping so far, in order of time. */
    public List<Mark> marks() {
        return Stream.concat(marks.stream(), converter == null ? Stream.empty() : converter.clipped().stream())
                .sorted(Comparator.comparingDouble(Mark::startS))
                .toList();
    }

    private void addArtefacts(Seed seed) {
        Faults faults = exposure.faults();
        if (faults.motion().amplitudeUv() > 0) {
            jolts = Pulses.motion(exposure, seed.child("motion"));
            add("motion", jolts);
        }
        if (faults.pops().amplitudeUv() > 0) {
            List<Mark> pops = Pulses.popMarks(exposure, seed.child("pops"));
            stages.add(Pulses.pops(exposure, pops, seed.child("popHeights")));
            marks.addAll(pops);
        }
        if (faults.ecg().amplitudeUv() > 0) {
            add("ecg", Pulses.heart(exposure, seed.child("ecg")));
        }
        if (throughout("wander", faults.wander().amplitudeUv())
                        + throughout("drift", faults.sweat().driftUvPerMin())
                > 0) {
            stages.add(new Baseline(exposure.layout(), faults, seed.child("baseline")));
        }
        throughout("sweat", faults.sweat().level());
        throughout("mains", exposure.noise().mains().amplitudeUv());
        throughout("electrodeNoise", Objects.requireNonNullElse(exposure.noise().electrodeUv(), 1.0));
        Coupling coupling = exposure.coupling();
        throughout("impedance", coupling.loss() - coupling.usualLoss());
        throughout("mismatch", coupling.mismatch() - Coupling.USUAL_MISMATCH);
        throughout("clockError", faults.clockErrorPpm());
    }

    private void addCable() {
        Faults faults = exposure.faults();
        int wrong = struck("swapped", faults.swapped()).length + struck("inverted", faults.inverted()).length;
        if (throughout("crosstalk", faults.crosstalk()) + wrong > 0) {
            stages.add(new Cable(faults, everyChannel.size()));
        }
    }

    private void addFloorAndSpikes(Seed seed) {
        Noise.PerChannel own = exposure.noise().perChannel();
        if (!own.whiteUv().isEmpty() || !own.offsetUv().isEmpty()) {
            stages.add(new ChannelFloor(own, everyChannel.size(), seed.child("floor")));
        }
        Spikes spikes = new Spikes(exposure, seed.child("spikes"));
        stages.add(spikes);
        marks.addAll(spikes.marks());
    }

    private void addConverter(Amplifier amplifier) {
        FaultCursor overloads = new FaultCursor(marks, "saturation");
        if (!overloads.isEmpty()) {
            stages.add(new Overload(exposure.layout(), overloads, amplifier.fullScaleUv()));
        }
        converter = new Converter(amplifier, everyChannel.size());
        stages.add(converter);
    }

    private void addLink() {
        FaultCursor drops = new FaultCursor(marks, "droppedSamples");
        int[] dead = struck("dead", exposure.faults().dead());
        if (dead.length > 0 || !drops.isEmpty()) {
            stages.add(new Link(exposure.layout(), drops, dead));
        }
    }

    private void add(String kind, Pulses pulses) {
        stages.add(pulses);
        marks.addAll(pulses.marks(kind, everyChannel, exposure.durationS()));
    }

    /** Marks a fault of all channels and times unless its size is 0, and returns that size. */
    private double throughout(String kind, double size) {
        if (size != 0) {
            marks.add(new Mark(kind, everyChannel, 0, exposure.durationS(), false));
        }
        return size;
    }

    private int[] struck(String kind, List<String> chosen) {
        int[] channels = Channels.of(chosen, everyChannel.size(), "faults." + kind);
        if (channels.length > 0) {
            marks.add(new Mark(kind, Mark.numbers(channels), 0, exposure.durationS(), false));
        }
        return channels;
    }
}
