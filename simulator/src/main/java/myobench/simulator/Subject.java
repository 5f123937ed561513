package myobench.simulator;

import java.util.List;
import java.util.function.Supplier;
import myobench.signals.Seed;
import myobench.simulator.intent.Timeline;

/**
 * A virtual person. All that is theirs follows from the seed; what is costly is kept between their recordings.
 *
 * @param reference its training recording sets the level of noise in all of the subject's recordings
 */
public record Subject(Setup reference, Seed seed, Store store) {
    /** Plans one recording. Recordings of different names or days differ as repetitions do. */
    public RecordingPlan take(Setup setup, String name) {
        CleanSetup clean = setup.cleanSignalKey();
        Seed own = seed.child("recordings").child(name).child(setup.day());
        Timeline timeline = Timeline.compile(setup.script(), setup.body(), own.child("schedule"));
        return new RecordingPlan(setup, new CleanRecording(this, clean, own, timeline), null);
    }

    /** The mean power of the clean signal over all channels while the task is held, in square microvolts. */
    public double signalPower() {
        return keep(
                reference.cleanSignalKey(), Double.class, () -> powerSample().power());
    }

    /** Whether a recording will be played more than once. A short training recording also gives the signal's power. */
    boolean replays(CleanRecording recording) {
        return store.repeats()
                || (reference.task().equals(reference.task().sample()) && recording.equals(powerSample()));
    }

    private CleanRecording powerSample() {
        Setup sample = reference.with(
                reference.day(), reference.task().sample(), reference.body().inFirstPosture());
        return take(sample, RecordingPlan.TRAINING).cleanRecording();
    }

    <T> T keep(Object key, Class<T> type, Supplier<T> maker) {
        return store.keep(List.of(seed, key), type, maker);
    }
}
