package myobench.system.feature;

import java.util.List;
import java.util.function.Function;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.filter.Biquad;
import myobench.system.Settings;
import myobench.system.Shapes;
import myobench.system.Trial;
import myobench.system.acquisition.Acquisition;

/**
 * Acquisition and windows, for a recognizer that decides on one window at a time.
 *
 * @param layout the signal before acquisition
 */
public record FrontEnd(Layout layout, List<Biquad> filter, Windowing windows) {
    public FrontEnd {
        Shapes.require(windows.layout().equals(Acquisition.output(layout)), "windows does not fit layout");
        Shapes.require(
                filter.stream().allMatch(each -> Math.abs(each.a2()) < 1 && Math.abs(each.a1()) < 1 + each.a2()),
                "filter is unstable");
    }

    /** With the usual high-pass. */
    public static FrontEnd of(Layout layout, Settings settings) {
        return of(layout, Acquisition.usualFilter(Acquisition.output(layout).rateHz()), settings);
    }

    public static FrontEnd of(Layout layout, List<Biquad> filter, Settings settings) {
        return new FrontEnd(layout, filter, Windowing.of(Acquisition.output(layout), settings));
    }

    /** A whole trial after acquisition. */
    public Block acquire(Block samples) {
        return new Acquisition(layout, filter).process(samples);
    }

    public List<double[]> features(Block samples, Function<Block, double[]> extractor) {
        return windows.features(acquire(samples), extractor);
    }

    public Examples gather(Iterable<Trial> trials, Function<Block, double[]> extractor, int mostPerLabel) {
        Examples examples = new Examples(mostPerLabel);
        trials.forEach(trial -> examples.add(trial.label(), features(trial.samples(), extractor)));
        return examples.requireAll(windows);
    }
}
