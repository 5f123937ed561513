package myobench.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.fibre.McGillSource;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.electrode.Channels;
import myobench.simulator.electrode.Coupling;
import myobench.simulator.electrode.Montage;
import myobench.simulator.electrode.Shift;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.Performance;
import myobench.simulator.intent.Schedule;
import myobench.simulator.muap.Muaps;
import myobench.simulator.muap.SpikeKernel;
import myobench.simulator.noise.Exposure;
import myobench.simulator.noise.FrontEnd;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The plan of one recording. Every pass over it gives the same samples and the same truth. */
public final class RecordingPlan {
    /** The name of the recording that a subject trains on. */
    public static final String TRAINING = "train";

    private static final int BLOCK_VALUES = 4096;
    private static final int MOST_KEPT_VALUES = 8_000_000;

    private final Subject subject;
    private final Setup setup;
    private final Seed seed;
    private final Schedule performed;
    private final Montage montage;
    private final @Nullable Supplier<Source> captured;

    RecordingPlan(Subject subject, Setup setup, Seed seed) {
        this(subject, setup, seed, null);
    }

    private RecordingPlan(Subject subject, Setup setup, Seed seed, @Nullable Supplier<Source> captured) {
        this.captured = captured;
        this.subject = subject;
        this.setup = setup;
        this.seed = seed;
        performed = Schedule.draw(setup.task(), setup.labels(), seed.child("schedule"));
        montage = subject.montage(setup);
        slipped(1).requireOn(setup.body().limb(), "shift.slip.alongMm");
    }

    public Setup setup() {
        return setup;
    }

    public Anatomy anatomy() {
        return subject.anatomy(setup);
    }

    /** Where the electrodes are at the start. */
    public Montage montage() {
        return montage;
    }

    /** What the subject does, by the recording's clock. */
    public Schedule schedule() {
        return performed.byClock(setup.faults().clockSpeed());
    }

    /** Present if the recording is of the head. */
    public Optional<HeadRecordingPlan> ofHead() {
        return Optional.ofNullable(setup.head()).map(head -> new HeadRecordingPlan(this, head, subject, seed));
    }

    /** The samples that the amplifier delivers. */
    public Source signal() {
        if (captured != null) {
            return captured.get();
        }
        return ofHead().map(HeadRecordingPlan::signal)
                .orElseGet(() -> atTheSkin().through(setup.layout(), frontEnd()::process));
    }

    /** The same plan and truth, with {@link #signal()} as it came back from a bench. */
    public RecordingPlan capturedAs(Supplier<Source> signal) {
        return new RecordingPlan(subject, setup, seed, signal);
    }

    /**
     * The signal of a subject who follows {@code intent} in place of the schedule, for as long as that lasts. The
     * intent is asked at most 10 ms and 4 samples ahead of the block that is being made. For a head, its two efforts
     * are those of the left and the right hand.
     */
    public Source signal(Intent intent, int blockSamples) {
        return ofHead().map(head -> head.signal(intent, blockSamples))
                .orElseGet(() -> signal(intent, Observer.NONE, frontEnd(), blockSamples));
    }

    /** The same signal without noise, artefacts or quantisation: the muscles through the pass band. */
    public Source clean() {
        return ofHead().map(HeadRecordingPlan::clean).orElseGet(() -> throughPassBand(atTheSkin()));
    }

    public Source clean(Observer observer) {
        return throughPassBand(new Synthesis(this, performance(), observer, blockSamples()));
    }

    /** The subject going through the schedule, for one pass. */
    Intent performance() {
        return Performance.of(setup.task(), subject.habits(setup), performed, seed.child("performance"));
    }

    /** The RMS of the white noise. */
    double whiteRmsUv() {
        return setup.noise().whiteRms(subject.signalPower());
    }

    /** A unit's conduction velocity at the start. */
    public double velocityMps(MotorUnit unit) {
        return unit.velocityMps() * (1 - setup.physiology().fatigue().slowing());
    }

    /** A unit's MUAP as the clean signal shows it at the start. It begins {@link SpikeKernel#LEAD} samples early. */
    public Block muap(MotorUnit unit, int samples) {
        float[] spike = muaps(0).of(unit.id(), setup.physiology().fatigue().slowing())[0];
        Block muap = Block.zeros(samples, setup.layout().channels());
        Arrays.setAll(muap.values(), i -> i < spike.length ? spike[i] : 0);
        List<Biquad> sections = new ArrayList<>(setup.amplifier().passBand());
        sections.add(afterpotential());
        return new Cascade(sections, muap.channels()).filter(muap);
    }

    /** Samples that hold any unit's MUAP, and 20 ms of what follows it. */
    public int muapSamples() {
        double travelMs = anatomy().units().stream()
                .mapToDouble(unit -> (unit.lowerTendonMm() - unit.upperTendonMm()) / 2 / velocityMps(unit))
                .max()
                .orElseThrow();
        return (int) setup.layout().sampleAt((travelMs + 20) / 1000) + 2 * SpikeKernel.LEAD;
    }

    Source signal(Intent intent, Observer observer, FrontEnd frontEnd, int blockSamples) {
        return new Synthesis(this, intent, observer, blockSamples).through(setup.layout(), frontEnd::process);
    }

    FrontEnd frontEnd() {
        Schedule schedule = schedule();
        return new FrontEnd(
                new Exposure(
                        setup.layout(),
                        schedule.durationS(),
                        setup.noise(),
                        whiteRmsUv(),
                        setup.faults(),
                        coupling(),
                        schedule.gestures()),
                setup.amplifier(),
                seed.child("noise"));
    }

    int blockSamples() {
        return BLOCK_VALUES / setup.layout().channels();
    }

    Seed neurons() {
        return seed.child(subject.side() + "neurons");
    }

    /** The MUAPs after a share of the slip. */
    Muaps muaps(double slipShare) {
        return subject.muaps(
                setup,
                slipShare == 0 ? montage : slipped(slipShare),
                setup.amplifier().rateHz() * setup.faults().clockSpeed());
    }

    double slipStartS() {
        List<Segment> gestures = schedule().gestures();
        Segment middle = gestures.get(gestures.size() / 2);
        return Objects.requireNonNullElse(setup.shift().slip().atS(), (middle.startS() + middle.endS()) / 2);
    }

    /** The fibres' afterpotential, with the share of the skin's voltage that gets across the contact. */
    Biquad afterpotential() {
        Biquad tail = McGillSource.afterpotential(setup.amplifier().rateHz());
        double gain = 1 - coupling().loss();
        return new Biquad(gain * tail.b0(), gain * tail.b1(), gain * tail.b2(), tail.a1(), tail.a2());
    }

    /** The mean power of the clean signal over all channels, from each gesture's onset to its release. */
    double powerDuringGestures() {
        Layout layout = setup.layout();
        Cursor cursor = new Cursor(clean());
        double[] sums = new double[2];
        for (Segment hold : schedule().gestures()) {
            cursor.read(layout.sampleAt(hold.startS()), layout.sampleAt(hold.endS()), block -> {
                sums[0] += StatUtils.sumSq(block.values());
                sums[1] += block.values().length;
            });
        }
        return sums[0] / sums[1];
    }

    private Source throughPassBand(Source source) {
        return source.through(
                setup.layout(),
                new Cascade(setup.amplifier().passBand(), setup.layout().channels())::filter);
    }

    /** The muscles' part of the signal. It is kept, if it is short and will be needed again. */
    private Source atTheSkin() {
        Supplier<Source> synthesis = () -> new Synthesis(this, performance(), Observer.NONE, blockSamples());
        Layout layout = setup.layout();
        if (!subject.repeats() || layout.sampleAt(performed.durationS()) * layout.channels() > MOST_KEPT_VALUES) {
            return synthesis.get();
        }
        return new Replay(
                layout,
                subject.keep(
                        List.of(seed, setup.cleanSignalKey()),
                        Block.class,
                        () -> synthesis.get().readAll()),
                blockSamples());
    }

    private Coupling coupling() {
        return Coupling.of(setup.electrodes(), setup.amplifier().inputMohm());
    }

    private Montage slipped(double share) {
        Shift shift = setup.shift();
        return montage.moved(
                Channels.orAll(shift.channels(), montage.leads().size(), "shift.channels"),
                share * shift.slip().aroundMm(),
                share * shift.slip().alongMm(),
                0,
                anatomy().tissue().radiusMm());
    }
}
