package myobench.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.electrode.Coupling;
import myobench.simulator.electrode.Montage;
import myobench.simulator.electrode.Shift;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.MovementDetector;
import myobench.simulator.intent.Task;
import myobench.simulator.intent.Timeline;
import myobench.simulator.muap.SpikeKernel;
import myobench.simulator.noise.Exposure;
import myobench.simulator.noise.FrontEnd;
import myobench.simulator.noise.Mark;
import org.jspecify.annotations.Nullable;

/** The plan of one recording. Every pass over it gives the same samples and the same truth. */
public final class RecordingPlan {
    /** The name of the recording that a subject trains on. */
    public static final String TRAINING = "train";

    /** Equal for plans that give the same samples. {@code reference} sets the level of the noise. */
    public record Key(
            Seed seed,
            Setup setup,
            CleanSetup clean,
            CleanSetup reference,
            @Nullable Object captured) {}

    private final Setup setup;
    private final CleanRecording clean;
    private final @Nullable Supplier<Source> captured;

    RecordingPlan(Setup setup, CleanRecording clean, @Nullable Supplier<Source> captured) {
        this.setup = setup;
        this.clean = clean;
        this.captured = captured;
        clean.montage(1); // Refuses electrodes off the limb before any work is done.
    }

    public Setup setup() {
        return setup;
    }

    public Key key() {
        CleanSetup reference = clean.subject().reference().cleanSignalKey();
        return new Key(clean.seed(), setup, clean.setup(), reference, captured);
    }

    /** In the pose that the recording starts in. */
    public Anatomy anatomy() {
        return clean.anatomy(clean.firstPose());
    }

    /** The subject's way of making gestures in this recording. */
    public Habits habits() {
        return clean.habits();
    }

    /** Where the electrodes are at the start. */
    public Montage montage() {
        return clean.montage(0);
    }

    /** What the subject does, by the recording's clock. */
    public Timeline schedule() {
        return clean.schedule();
    }

    /** The episodes of the faults that come and go, in order of their starts, each labelled as its key is spelt. */
    public List<Segment> faults() {
        return marks(frontEnd(0)).stream()
                .filter(Mark::episode)
                .map(mark -> new Segment(mark.kind(), mark.startS(), mark.endS()))
                .sorted(Comparator.comparingDouble(Segment::startS))
                .toList();
    }

    /** Present if the task is to track targets. */
    public Optional<TrackedValues> tracked() {
        return setup.task().kind() != Task.Kind.TRACKING
                ? Optional.empty()
                : Optional.of(clean.subject()
                        .keep(
                                List.of(clean.seed(), clean.setup()),
                                TrackedValues.class,
                                () -> TrackedValues.of(clean)));
    }

    /** Present if the recording is of the head. */
    public Optional<HeadRecordingPlan> ofHead() {
        return Optional.ofNullable(setup.head()).map(head -> new HeadRecordingPlan(this, head));
    }

    /** The samples that the amplifier delivers. */
    public Source signal() {
        return captured != null ? captured.get() : clean.atTheSkin().through(setup.layout(), frontEnd()::process);
    }

    /** The same plan and truth, with {@link #signal()} as it came back from a bench. */
    public RecordingPlan capturedAs(Supplier<Source> signal) {
        return new RecordingPlan(setup, clean, signal);
    }

    /**
     * The signal, with all its faults, while {@code user} drives the muscles in place of the task. Times are by the
     * recording's clock. The user is asked at most 10 ms and 4 samples ahead of the block that is being made. For a
     * head, their two efforts are those of the left and the right hand.
     */
    public Source closedLoop(Intent user, double longestS, int blockSamples) {
        double speed = clean.setup().clockSpeed();
        Timeline loop = Timeline.closedLoop((timeS, shares) -> user.efforts(timeS * speed, shares), longestS / speed);
        CleanRecording body = new CleanRecording(clean.subject(), clean.setup(), clean.seed(), loop);
        FrontEnd frontEnd = new RecordingPlan(setup, body, null).frontEnd();
        boolean limb = setup.head() == null;
        Intent watched = new MovementDetector(
                body.performance(),
                limb ? habits().tone() : new double[2],
                limb ? setup.task().effort() : 1,
                timeS -> frontEnd.jolt(timeS * speed));
        return body.atTheSkin(limb ? body.restingTone().within(watched) : watched, Observer.NONE, blockSamples)
                .through(setup.layout(), frontEnd::process);
    }

    /** The same signal without noise, artefacts or quantisation: the muscles through the pass band. */
    public Source clean() {
        return clean.signal();
    }

    public Source clean(Observer observer) {
        return clean.throughPassBand(clean.observed(observer));
    }

    /** A unit's conduction velocity at the start. */
    public double velocityMps(MotorUnit unit) {
        return unit.velocityMps() * (1 - setup.physiology().fatigue().slowing());
    }

    /** A unit's MUAP as the clean signal shows it at the start. It begins {@link SpikeKernel#LEAD} samples early. */
    public Block muap(MotorUnit unit, int samples) {
        return muap(unit, samples, 0);
    }

    /** The same for a firing that comes a share of a sample earlier. */
    public Block muap(MotorUnit unit, int samples, double earlier) {
        float[][] phases =
                clean.muaps().of(unit.id(), setup.physiology().fatigue().slowing());
        float[] spike = phases[(int) (earlier * phases.length)];
        double[] gains = clean.gains();
        Block muap = Block.zeros(samples, setup.layout().channels());
        Arrays.setAll(muap.values(), i -> i < spike.length ? gains[i % gains.length] * spike[i] : 0);
        List<Biquad> sections = new ArrayList<>(setup.amplifier().passBand());
        sections.add(clean.afterpotential());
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

    CleanRecording cleanRecording() {
        return clean;
    }

    /** The RMS of the white noise. */
    double whiteRmsUv() {
        return setup.noise().whiteRms(clean.subject().signalPower());
    }

    FrontEnd frontEnd() {
        return frontEnd(whiteRmsUv());
    }

    /** The shift and the slip, and then the faults of a front end. */
    List<Mark> marks(FrontEnd frontEnd) {
        Shift shift = setup.shift();
        int perLimb = setup.electrodes().count();
        int scalp = setup.head() == null ? 0 : setup.head().electrodes().size();
        List<Integer> moved = Mark.numbers(IntStream.range(0, (setup.layout().channels() - scalp) / perLimb)
                .flatMap(limb -> IntStream.of(clean.movedChannels()).map(c -> scalp + limb * perLimb + c))
                .toArray());
        double durationS = schedule().durationS();
        List<Mark> marks = new ArrayList<>();
        if (!moved.isEmpty() && (shift.aroundMm() != 0 || shift.alongMm() != 0 || shift.rotationDeg() != 0)) {
            marks.add(new Mark("shift", moved, 0, durationS, false));
        }
        double slipS = clean.slipStartS();
        if (shift.slip().stages() > 0 && slipS < durationS) {
            double endS = Math.min(durationS, slipS + shift.slip().durationS());
            marks.add(new Mark("slip", moved, slipS, endS, true));
        }
        marks.addAll(frontEnd.marks());
        return marks;
    }

    private FrontEnd frontEnd(double whiteRmsUv) {
        Coupling coupling = clean.setup().coupling();
        List<Segment> gestures = schedule().gestures();
        Exposure exposure = new Exposure(
                setup.layout(),
                schedule().durationS(),
                setup.noise(),
                whiteRmsUv,
                setup.faults(),
                coupling,
                setup.electrodes().contact().impedances(setup.layout().channels(), clean.contacts()),
                gestures);
        return new FrontEnd(exposure, setup.amplifier(), clean.seed().child("noise"));
    }
}
