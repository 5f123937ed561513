package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import myobench.system.math.Interleaved;

/** A signal as the sum of one template for each train, centred on each firing, and a residual. */
public final class Mixture {
    /** A unit that is {@code held} keeps its template until its firings have been chosen again. */
    private record Unit(Train train, Template template, int origin, boolean held) {}

    private final Interleaved residual;
    private final int length;
    private final List<Unit> units = new ArrayList<>();

    /** Takes over {@code signal}, which becomes the residual. Templates have {@code length} samples. */
    public Mixture(Interleaved signal, int length) {
        this.residual = signal;
        this.length = length;
    }

    /** The least-squares templates of known trains. */
    public static Mixture fit(Interleaved signal, int length, List<Track> tracks, int sweeps) {
        Mixture mixture = new Mixture(signal, length);
        tracks.forEach(mixture::add);
        mixture.refit(sweeps - 1);
        return mixture;
    }

    public Interleaved residual() {
        return residual;
    }

    public int length() {
        return length;
    }

    /** The number of a template's sample that lies on the firing. */
    public int lead() {
        return length / 2;
    }

    public int size() {
        return units.size();
    }

    public List<Train> trains() {
        return units.stream().map(Unit::train).toList();
    }

    public Train train(int unit) {
        return units.get(unit).train;
    }

    public Template template(int unit) {
        return units.get(unit).template;
    }

    Track track(int unit) {
        return new Track(train(unit), template(unit).terms().size(), units.get(unit).origin);
    }

    /** Whether the unit's template was given, rather than fitted to its firings. */
    boolean isHeld(int unit) {
        return units.get(unit).held;
    }

    /** Adds a unit, whose template is fitted to the residual around its firings. */
    public void add(Track track) {
        Template blank = Template.steady(Interleaved.zeros(residual.channels(), length));
        add(track, blank.refitted(residual, track.train(), track.terms()));
    }

    public void add(Track track, Template template) {
        add(new Unit(track.train(), template, track.origin(), false));
    }

    /** Adds a known unit with the template that it came with. */
    void hold(Track track, Template template) {
        add(new Unit(track.train(), template, track.origin(), true));
    }

    /** A unit's potential as it is at one moment, for another search to start from. */
    public Known known(int unit, int sample, boolean named) {
        int terms = track(unit).terms();
        return new Known(
                template(unit).at(sample).rows(), Math.max(1, train(unit).size() / (terms * terms)), named);
    }

    /** Gives a unit's share back to the residual. */
    void remove(int unit) {
        template(unit).place(residual, train(unit), 1);
        units.remove(unit);
    }

    /** Estimates each template again, with all others held. */
    void refit(int sweeps) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            renew(unit ->
                    template(unit).refitted(residual, train(unit), track(unit).terms()));
        }
    }

    /** As {@link #refit}, and decides again whether each template drifts. The residual must be white. */
    void refitWithDrift() {
        renew(unit -> template(unit).refitted(residual, train(unit)));
    }

    /** Clears the parts of every template that are only noise. The residual must be white. */
    void denoise() {
        renew(unit -> template(unit).denoised(train(unit).size()));
    }

    /** Moves a unit's firings and keeps its template. */
    void move(int unit, Train train) {
        template(unit).place(residual, lacking(train(unit), train), 1);
        template(unit).place(residual, lacking(train, train(unit)), -1);
        Track moved = track(unit).with(train);
        units.set(unit, new Unit(train, template(unit), moved.origin(), moved.isKnown() && moved.isScant()));
    }

    /** The residual around one firing. */
    Interleaved around(int tick) {
        return residual.cut((double) tick / Train.TICKS_PER_SAMPLE - lead(), length);
    }

    private void add(Unit unit) {
        units.add(unit);
        unit.template.place(residual, unit.train, -1);
    }

    private void renew(IntFunction<Template> next) {
        for (int unit = 0; unit < size(); unit++) {
            if (!isHeld(unit)) {
                Unit old = units.get(unit);
                units.set(
                        unit,
                        new Unit(
                                old.train,
                                old.template.replace(residual, old.train, next.apply(unit)),
                                old.origin,
                                false));
            }
        }
    }

    private static Train lacking(Train train, Train other) {
        return Train.of(Arrays.stream(train.ticks()).filter(tick -> Arrays.binarySearch(other.ticks(), tick) < 0));
    }
}
