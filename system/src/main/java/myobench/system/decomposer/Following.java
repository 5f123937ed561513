package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.signals.filter.Sinc;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Finder;
import myobench.system.decomposer.trains.Firings;
import myobench.system.decomposer.trains.Known;
import myobench.system.decomposer.trains.Mixture;
import myobench.system.decomposer.trains.Sighting;
import myobench.system.decomposer.trains.Template;
import myobench.system.decomposer.trains.Track;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * Finds units window by window. Each window starts from the potentials as the last one left them, so they may change
 * slowly, and is also searched for more. A unit that is found late is then traced back to the start.
 */
final class Following {
    /** A window's firings are background that the template caught, if they are less regular than this. */
    private static final double RANDOM = 0.42;

    /** Two windows may both claim a firing on their border. No unit fires twice within this time. */
    private static final double SAME_FIRING_S = 0.005;

    /** A second visit knows more units, so its firings are taken unless their confidence is this much lower. */
    private static final double SLACK = 0.05;

    /** The onset of a drifting potential is located at so many moments of a window. */
    private static final int KNOTS = 9;

    /** A unit with a name. */
    private static final class Unit {
        final Map<Integer, Candidate> byWindow = new TreeMap<>();
        final int firstWindow;
        final Onset onset;

        /** From a firing as the first search marked it to the middle of the potential. */
        final int shift;

        Known latest;
        double latestLag;
        int id;

        Unit(double[][] potential, double[] weights, Known latest, int firstWindow) {
            this.latest = latest;
            this.firstWindow = firstWindow;
            onset = Onset.of(potential, weights);
            shift = new Component(potential, Firings.at()).offCentre();
        }
    }

    private final Windows windows;
    private final double rateHz;
    private final Activity activity;
    private final Predicate<Candidate> worthNaming;
    private final List<Unit> units = new ArrayList<>();

    /** Trains of the last window that have no name. They are carried along, since they explain some background. */
    private List<Known> others = List.of();

    private List<Candidate> doubtful = List.of();

    Following(Windows windows, double rateHz, Predicate<Candidate> worthNaming) {
        this.windows = windows;
        this.rateHz = rateHz;
        this.activity = new Activity(windows.border(windows.count()), rateHz);
        this.worthNaming = worthNaming;
    }

    /** Adds a unit of another recording, to be looked for. */
    void seek(Request.Given earlier) {
        double[][] potential = earlier.waveshapes();
        double[] weights = new double[potential.length];
        Arrays.fill(weights, 1);
        Unit unit = new Unit(potential, weights, new Known(potential, Math.max(1, earlier.firings().length), true), -1);
        unit.id = earlier.id();
        units.add(unit);
    }

    /** The units over the whole recording, with times in its samples. */
    List<Candidate> find(List<Finder> finders) {
        int latestNews = 0;
        List<Known> atLatestNews = List.of();
        for (int window = 0; window < windows.count(); window++) {
            int named = units.size();
            List<Known> atStart = visit(window, finders, true);
            if (units.size() > named) {
                latestNews = window;
                atLatestNews = atStart;
            }
        }
        for (int unit = 0; unit < atLatestNews.size(); unit++) {
            units.get(unit).latest = atLatestNews.get(unit);
        }
        for (int window = latestNews; window >= 0 && latestNews > 0; window--) {
            visit(window, List.of(), false);
        }
        return units.stream()
                .filter(unit -> !unit.byWindow.isEmpty())
                .map(this::whole)
                .toList();
    }

    /** The trains that earned no name, in the window that had most of them. */
    List<Candidate> doubtful() {
        return doubtful;
    }

    /** Returns the named units' potentials at the window's start. */
    private List<Known> visit(int window, List<Finder> finders, boolean forward) {
        Stretch signal = windows.cleaned(window);
        activity.add(signal);
        Search search = Search.of(signal);
        List<Known> known = Stream.concat(units.stream().map(unit -> unit.latest), others.stream())
                .toList();
        List<Sighting> seen = search.peel(finders, known);
        Mixture fit = Mixture.fit(
                Interleaved.of(signal.channels()),
                Potentials.length(search),
                seen.stream().map(sighting -> sighting.track().unnamed()).toList(),
                3);
        double[] weights = Background.weights(
                Arrays.stream(fit.residual().rows()).mapToDouble(Waves::energy).toArray());
        List<Known> atStart = new ArrayList<>(known.subList(0, units.size()));
        List<Known> unnamed = new ArrayList<>();
        List<Candidate> weak = new ArrayList<>();
        for (int i = 0; i < seen.size(); i++) {
            Candidate found = seen.get(i).candidate();
            int origin = seen.get(i).origin();
            boolean named = origin != Track.NEW || (forward && worthNaming.test(found));
            Known next = fit.known(i, forward ? signal.samples() : 0, named);
            if (!named) {
                unnamed.add(next);
                weak.add(found);
                continue;
            }
            if (origin == Track.NEW) {
                origin = units.size();
                units.add(new Unit(fit.template(i).mean().rows(), weights, next, window));
                atStart.add(fit.known(i, 0, true));
            } else if (found.isTrusted()) {
                units.get(origin).latest = next;
                atStart.set(origin, fit.known(i, 0, true));
            }
            Firings timed = timed(units.get(origin), found, fit.template(i), signal.samples());
            units.get(origin)
                    .byWindow
                    .merge(
                            window,
                            found.at(timed.shifted(signal.start())),
                            (first, again) -> again.confidence() > first.confidence() - SLACK ? again : first);
        }
        others = unnamed;
        doubtful = weak.size() > doubtful.size() ? weak : doubtful;
        return atStart;
    }

    /** A search aligns a drifting potential as a whole. This moves each firing back to the onset. */
    private Firings timed(Unit unit, Candidate found, Template template, int samples) {
        double[] knots = new double[KNOTS];
        double[] lags = new double[KNOTS];
        for (int k = 0; k < KNOTS; k++) {
            knots[k] = (double) samples * k / (KNOTS - 1);
            if (found.isTrusted()) {
                unit.latestLag =
                        unit.onset.lagIn(template.at(knots[k]).rows(), rateHz).orElse(unit.latestLag);
            }
            lags[k] = unit.latestLag;
        }
        UnivariateFunction lag = new LinearInterpolator().interpolate(knots, lags);
        return Firings.at(Arrays.stream(found.firings().times())
                .map(time -> time + lag.value(Math.min(samples, time)))
                .map(time -> Math.rint(time * Sinc.TICKS_PER_SAMPLE) / Sinc.TICKS_PER_SAMPLE)
                .toArray());
    }

    /** The evidence is pooled over all firings, also those of a window in which the unit was lost. */
    private Candidate whole(Unit unit) {
        DoubleStream.Builder times = DoubleStream.builder();
        double slack = SAME_FIRING_S * rateHz;
        double last = Double.NEGATIVE_INFINITY;
        double count = 0;
        double separation = 0;
        double regularity = 0;
        for (Map.Entry<Integer, Candidate> entry : unit.byWindow.entrySet()) {
            Candidate part = entry.getValue();
            int size = part.firings().size();
            count += size;
            separation += size * part.separation();
            regularity += size * part.regularity();
            if (part.regularity() >= RANDOM || entry.getKey() == unit.firstWindow) {
                for (double time : part.firings().times()) {
                    if (time > Math.max(last + slack, windows.border(entry.getKey()) - slack)
                            && time < windows.border(entry.getKey() + 1) + slack) {
                        times.add(time + unit.shift);
                        last = time;
                    }
                }
            }
        }
        double[] all = times.build().filter(time -> time >= 0).toArray();
        return new Candidate(Firings.at(all), separation / count, regularity / count, activity.presence(all), unit.id);
    }
}
