package myobench.simulator;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.simulator.body.Anatomy;
import myobench.simulator.conductor.Footprint;
import myobench.simulator.conductor.LeadField;
import myobench.simulator.electrode.Channels;
import myobench.simulator.electrode.Electrodes;
import myobench.simulator.electrode.Montage;
import myobench.simulator.electrode.Shift;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.Task;
import myobench.simulator.muap.Muaps;
import myobench.simulator.muap.SpikeKernel;

/** A virtual person. All that is theirs follows from the seed; what is costly is kept between their recordings. */
public final class Subject {
    private final Setup reference;
    private final Seed seed;
    private final Store store;
    private final String side;

    /** The training recording under {@code reference} sets the level of noise in all of the subject's recordings. */
    public Subject(Setup reference, Seed seed, Store store) {
        this(reference, seed, store, "");
    }

    private Subject(Setup reference, Seed seed, Store store, String side) {
        this.side = side;
        this.reference = reference;
        this.seed = seed;
        this.store = store;
    }

    /** One recording. Recordings of different names or days differ as repetitions do. */
    public RecordingPlan take(Setup setup, String name) {
        return new RecordingPlan(
                this, setup, seed.child("recordings").child(name).child(setup.day()));
    }

    public Anatomy anatomy(Setup setup) {
        return keep(
                List.of(setup.body(), List.copyOf(setup.muscles().entrySet())),
                Anatomy.class,
                () -> Anatomy.draw(setup.body(), setup.muscles(), seed.child("anatomy")));
    }

    public Habits habits(Setup setup) {
        return new Habits(
                List.copyOf(setup.muscles().keySet()),
                setup.gestures(),
                setup.behaviour(),
                seed.child("habits"),
                setup.day());
    }

    /** The mean power of the clean signal over all channels while the task is held, in square microvolts. */
    public double signalPower() {
        return keep(reference.cleanSignalKey(), Double.class, () -> {
            Task task = reference.task().sample();
            RecordingPlan sample = take(reference.with(task), RecordingPlan.TRAINING);
            return sample.ofHead().map(HeadRecordingPlan::power).orElseGet(sample::powerDuringGestures);
        });
    }

    /** Where the electrodes are at the start of a recording: put on anew each day, and then shifted. */
    Montage montage(Setup setup) {
        Anatomy anatomy = anatomy(setup);
        Electrodes electrodes = setup.electrodes();
        double radiusMm = anatomy.tissue().radiusMm();
        String placing = electrodes.layout() == Electrodes.Arrangement.CUSTOM
                ? "positions"
                : electrodes.alongMm() == null ? "spacingMm" : "alongMm";
        Montage meant = Montage.of(electrodes, anatomy).requireOn(anatomy.limb(), "electrodes." + placing);
        Draws draws = seed.child("placement").child(setup.day()).draws();
        double scatterMm = setup.day() == 1 ? 0 : electrodes.dayScatterMm();
        Shift shift = setup.shift();
        return meant.moved(
                        IntStream.range(0, electrodes.count()).toArray(),
                        draws.scatter(scatterMm),
                        draws.scatter(scatterMm),
                        0,
                        radiusMm)
                .requireOn(anatomy.limb(), "electrodes.dayScatterMm")
                .moved(
                        Channels.orAll(shift.channels(), electrodes.count(), "shift.channels"),
                        shift.aroundMm(),
                        shift.alongMm(),
                        shift.rotationDeg(),
                        radiusMm)
                .requireOn(anatomy.limb(), shift.alongMm() == 0 ? "shift.rotationDeg" : "shift.alongMm");
    }

    Muaps muaps(Setup setup, Montage montage, double rateHz) {
        Anatomy anatomy = anatomy(setup);
        Footprint footprint = setup.electrodes().footprint();

        return keep(
                List.of(setup.body(), List.copyOf(setup.muscles().entrySet()), footprint, montage, rateHz),
                Muaps.class,
                () -> new Muaps(anatomy, leadField(setup), montage, new SpikeKernel(rateHz)));
    }

    LeadField leadField(Setup setup) {
        Footprint footprint = setup.electrodes().footprint();
        return keep(
                List.of(setup.body(), footprint),
                LeadField.class,
                () -> setup.body().conductor().leadField(anatomy(setup).tissue(), footprint));
    }

    /** One of two arms, with an anatomy and habits of its own. */
    Subject limb(String hand) {
        return new Subject(reference, seed.child(hand), store, hand);
    }

    /** Empty, unless this is one of two arms. */
    String side() {
        return side;
    }

    Seed seed() {
        return seed;
    }

    <T> T keep(Object key, Class<T> type, Supplier<T> maker) {
        return store.keep(List.of(seed, key), type, maker);
    }

    boolean repeats() {
        return store.repeats();
    }
}
