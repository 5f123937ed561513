package myobench.simulator;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.signals.fibre.McGillSource;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.Body;
import myobench.simulator.body.MuscleMotion;
import myobench.simulator.body.Pose;
import myobench.simulator.conductor.Footprint;
import myobench.simulator.conductor.LeadField;
import myobench.simulator.electrode.Channels;
import myobench.simulator.electrode.Electrodes;
import myobench.simulator.electrode.Montage;
import myobench.simulator.electrode.Shift;
import myobench.simulator.head.Brain;
import myobench.simulator.head.Hands;
import myobench.simulator.head.Head;
import myobench.simulator.intent.ArmPath;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.Performance;
import myobench.simulator.intent.PostureLoad;
import myobench.simulator.intent.RestingTone;
import myobench.simulator.intent.Task;
import myobench.simulator.intent.Timeline;
import myobench.simulator.muap.Muaps;
import myobench.simulator.muap.SpikeKernel;
import myobench.simulator.neuron.Pool;
import org.apache.commons.math3.stat.StatUtils;

/** What the body contributes to a recording, ahead of noise and the amplifier's faults. The timeline is in true time. */
record CleanRecording(Subject subject, CleanSetup setup, Seed seed, Timeline timeline) {
    private static final int BLOCK_VALUES = 4096;
    private static final int MOST_KEPT_VALUES = 8_000_000;
    private static final int MOST_POSES = 64;

    /** The timeline by the recording's clock. */
    Timeline schedule() {
        return timeline.byClock(setup.clockSpeed());
    }

    /** The subject going through the timeline, for one pass. */
    Intent performance() {
        Seed own = seed.child("performance");
        if (setup.head() != null) {
            return Hands.following(timeline, own);
        }
        Habits habits = habits();
        double[] steady = habits.tone();
        return Performance.of(
                timeline,
                habits,
                setup.task().kind() == Task.Kind.CONTRACTION ? () -> steady : restingTone()::next,
                own);
    }

    /** Fixes the firings of a limb. */
    Seed neurons() {
        return seed.child("neurons");
    }

    /** The motor neurons of each muscle, for one pass. */
    List<Pool> pools(Seed neurons, boolean withForce) {
        return anatomy().muscles().stream()
                .map(muscle ->
                        new Pool(muscle.units().size(), setup.physiology(), neurons.child(muscle.name()), withForce))
                .toList();
    }

    RestingTone restingTone() {
        return new RestingTone(habits(), seed.child("rest"));
    }

    Habits habits() {
        return new Habits(
                setup.muscleOrder(),
                setup.gestures(),
                setup.activities(),
                setup.behaviour(),
                subject.seed().child("habits"),
                setup.day(),
                seed.child("session"));
    }

    /** The share of the skin's voltage that each of the limb's channels picks up. */
    double[] gains() {
        return setup.electrodes()
                .contact()
                .gains(setup.electrodes(), subject.seed().child("gains"), setup.day(), seed.child("contacts"));
    }

    /** Fixes how well each electrode meets the skin on this day. */
    Seed contacts() {
        return subject.seed().child("contacts").child(setup.day());
    }

    /** The voltage at the amplifier's input. Only a limb's motor units are observed. */
    Source atTheSkin(Intent intent, Observer observer, int blockSamples) {
        return setup.head() == null
                ? source(limbLayout(), blockSamples, new Synthesis(this, againstGravity(intent), observer, neurons()))
                : new HeadSynthesis(this, intent, true).source(blockSamples);
    }

    private Intent againstGravity(Intent intent) {
        ArmPath path = armPath();
        return path.leavesForward()
                ? new PostureLoad(
                        intent,
                        path,
                        anatomy().muscles(),
                        habits(),
                        setup.body().postureLoad())
                : intent;
    }

    ArmPath armPath() {
        return ArmPath.of(timeline, setup.body());
    }

    Pose firstPose() {
        return armPath().at(0).staged();
    }

    Source observed(Observer observer) {
        return atTheSkin(performance(), observer, blockSamples());
    }

    /** The timeline's voltage. A limb's is kept, if it is short and will be needed again. */
    Source atTheSkin() {
        Layout layout = limbLayout();
        if (setup.head() != null
                || !subject.replays(this)
                || layout.sampleAt(timeline.durationS()) * layout.channels() > MOST_KEPT_VALUES) {
            return observed(Observer.NONE);
        }
        Block whole = subject.keep(
                List.of(seed, setup, timeline),
                Block.class,
                () -> observed(Observer.NONE).readAll());
        return source(layout, blockSamples(), (first, samples) -> whole.slice((int) first, (int) first + samples));
    }

    /** The muscles, or the brain without blinks and the jaw's EMG, through the pass band. */
    Source signal() {
        return throughPassBand(
                setup.head() == null
                        ? atTheSkin()
                        : new HeadSynthesis(this, performance(), false).source(blockSamples()));
    }

    Source throughPassBand(Source source) {
        return source.through(
                source.layout(), new Cascade(setup.passBand(), source.layout().channels())::filter);
    }

    /** The mean power of the clean signal over all channels; for a limb, from each gesture's onset to its release. */
    double power() {
        if (setup.head() != null) {
            return new HeadSynthesis(this, performance(), false).scalpPower();
        }
        Layout layout = limbLayout();
        Cursor cursor = new Cursor(signal());
        double[] sums = new double[2];
        for (Segment hold : schedule().gestures()) {
            cursor.read(layout.sampleAt(hold.startS()), layout.sampleAt(hold.endS()), block -> {
                sums[0] += StatUtils.sumSq(block.values());
                sums[1] += block.values().length;
            });
        }
        return sums[0] / sums[1];
    }

    Source source(Layout layout, int blockSamples, BlockSource.Maker maker) {
        return new BlockSource(layout, timeline.durationS() * setup.clockSpeed(), blockSamples, maker);
    }

    int blockSamples() {
        return setup.head() == null ? BLOCK_VALUES / setup.electrodes().count() : HeadSynthesis.BLOCK_SAMPLES;
    }

    /** In the neutral pose, in which the electrodes are put on. */
    Anatomy anatomy() {
        return subject.keep(
                List.of(setup.body().neutral(), setup.muscles(), setup.muscleOrder()),
                Anatomy.class,
                () -> Anatomy.draw(
                        setup.body(),
                        setup.muscles(),
                        setup.body().seedOr(subject.seed().child("anatomy"))));
    }

    Anatomy anatomy(Pose pose) {
        Body body = setup.body();
        Seed own = body.seedOr(subject.seed().child("anatomy")).child("sliding");
        return new MuscleMotion(setup.muscles(), body.postureSlide(), body.variation(), own).posed(anatomy(), pose);
    }

    Brain brain(Head head) {
        Seed own = subject.seed().child("brain");
        return subject.keep(List.of(head, setup.day()), Brain.class, () -> new Brain(head, setup.day(), own));
    }

    LeadField leadField() {
        Footprint footprint = setup.electrodes().footprint();
        Supplier<LeadField> solve =
                () -> setup.body().conductor().leadField(anatomy().tissue(), footprint);
        return subject.keep(List.of(setup.body().neutral(), footprint), LeadField.class, solve);
    }

    /** At the start of the recording. */
    Muaps muaps() {
        return muaps(0).apply(firstPose());
    }

    /** The MUAPs of each {@linkplain Pose#staged staged} pose. They have a store of their own, as they can be many. */
    Function<Pose, Muaps> muaps(double slipShare) {
        Montage montage = montage(slipShare);
        Footprint footprint = setup.electrodes().footprint();
        double rateHz = setup.rateHz() * setup.clockSpeed();
        List<Object> key = List.of(
                setup.body().neutral(),
                setup.muscles(),
                setup.muscleOrder(),
                footprint,
                montage,
                rateHz,
                setup.aliasingHz());
        Function<Pose, Muaps> compute =
                pose -> new Muaps(anatomy(pose), leadField(), montage, new SpikeKernel(rateHz, setup.aliasingHz()));
        return pose -> pose.equals(Pose.NEUTRAL)
                ? subject.keep(key, Muaps.class, () -> compute.apply(pose))
                : subject.keep(key, Store.class, () -> new Store(MOST_POSES, false))
                        .keep(List.of(pose, setup.body().postureSlide()), Muaps.class, () -> compute.apply(pose));
    }

    /** Where the electrodes are: put on anew each day, shifted, moved by a share of the slip, and worn in the subject's way. */
    Montage montage(double slipShare) {
        Anatomy anatomy = anatomy();
        Electrodes electrodes = setup.electrodes();
        double radiusMm = anatomy.tissue().radiusMm();
        String placing = electrodes.layout() == Electrodes.Arrangement.CUSTOM
                ? "positions"
                : electrodes.alongMm() == null ? "spacingMm" : "alongMm";
        Draws draws = subject.seed().child("placement").child(setup.day()).draws();
        double scatterMm = setup.day() == 1 ? 0 : electrodes.dayScatterMm();
        int[] all = IntStream.range(0, electrodes.count()).toArray();
        Shift shift = setup.shift();
        Shift.Slip slip = shift.slip();
        Montage meant = Montage.of(electrodes, anatomy)
                .requireOn(anatomy.limb(), "electrodes." + placing)
                .moved(all, draws.scatter(scatterMm), draws.scatter(scatterMm), 0, radiusMm)
                .requireOn(anatomy.limb(), "electrodes.dayScatterMm")
                .moved(movedChannels(), shift.aroundMm(), shift.alongMm(), shift.rotationDeg(), radiusMm)
                .requireOn(anatomy.limb(), shift.alongMm() == 0 ? "shift.rotationDeg" : "shift.alongMm")
                .moved(movedChannels(), slipShare * slip.aroundMm(), slipShare * slip.alongMm(), 0, radiusMm)
                .requireOn(anatomy.limb(), "shift.slip.alongMm");
        return electrodes
                .placement()
                .worn(meant, electrodes.layout(), anatomy, subject.seed().child("wearing"));
    }

    /** The limb's channels that shift and slip, from 0. */
    int[] movedChannels() {
        return Channels.orAll(setup.shift().channels(), setup.electrodes().count(), "shift.channels");
    }

    /** By default halfway through the middle gesture, or at once if none is planned. */
    double slipStartS() {
        List<Segment> gestures = schedule().gestures();
        Segment middle = gestures.isEmpty() ? new Segment(Segment.REST, 0, 0) : gestures.get(gestures.size() / 2);
        return Objects.requireNonNullElse(setup.shift().slip().atS(), (middle.startS() + middle.endS()) / 2);
    }

    /** The fibres' afterpotential, with the share of the skin's voltage that gets across the contact. */
    Biquad afterpotential() {
        Biquad tail = McGillSource.afterpotential(setup.rateHz());
        double gain = 1 - setup.coupling().loss();
        return new Biquad(gain * tail.b0(), gain * tail.b1(), gain * tail.b2(), tail.a1(), tail.a2());
    }

    Layout limbLayout() {
        return new Layout(setup.rateHz(), setup.electrodes().count());
    }
}
