package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.signals.Layout;
import myobench.signals.Spectrum;
import org.apache.commons.math3.stat.StatUtils;

/** The lines of the mains in a person's trials. Hum follows the contacts, so training and testing each have their own. */
final class Hum {
    private static final int HARMONICS = 7;
    private static final double CLEAR_SHARE = 0.3;
    private static final double USUAL_SPREAD = 0.1;

    /** One channel of one trial: its whole power, and that of each harmonic of 50 and of 60 Hz. */
    private record Lines(boolean test, int channel, double power, double[] fifty, double[] sixty) {}

    private final Layout layout;
    private final List<Lines> heard = new ArrayList<>();

    Hum(Layout layout) {
        this.layout = layout;
    }

    /** Takes in the spectra of a trial's channels. */
    void listen(List<Spectrum> spectra, boolean test) {
        for (int c = 0; c < spectra.size(); c++) {
            Spectrum spectrum = spectra.get(c);
            heard.add(new Lines(test, c, spectrum.power(0, layout.rateHz()), lines(spectrum, 50), lines(spectrum, 60)));
        }
    }

    double frequencyHz() {
        return StatUtils.sum(Variance.mean(powers(false, Lines::sixty)))
                        > StatUtils.sum(Variance.mean(powers(false, Lines::fifty)))
                ? 60
                : 50;
    }

    /** For each channel, the power of the fundamental and of its harmonics. */
    List<double[]> powers(boolean test) {
        return powers(test, frequencyHz() == 60 ? Lines::sixty : Lines::fifty);
    }

    /** The spread of the logarithm of the fundamental between the trials of a role, where it stands out enough to tell. */
    double spread() {
        Function<Lines, Double> fundamental = frequencyHz() == 60 ? each -> each.sixty()[0] : each -> each.fifty()[0];
        return heard.stream()
                .filter(each -> fundamental.apply(each) > CLEAR_SHARE * each.power())
                .collect(Collectors.groupingBy(
                        each -> List.of(each.test(), each.channel()),
                        LinkedHashMap::new,
                        Collectors.mapping(fundamental, Collectors.toList())))
                .values()
                .stream()
                .filter(powers -> powers.size() > 2)
                .mapToDouble(powers -> Math.sqrt(StatUtils.variance(powers.stream()
                        .mapToDouble(power -> Math.log(power) / 2)
                        .toArray())))
                .average()
                .orElse(USUAL_SPREAD);
    }

    /** The median over the quieter half of the trials, in which the muscles hide the lines least. */
    private List<double[]> powers(boolean test, Function<Lines, double[]> lines) {
        return heard.stream()
                .filter(each -> each.test() == test)
                .sorted(Comparator.comparingDouble(each -> each.power() - StatUtils.sum(lines.apply(each))))
                .collect(Collectors.groupingBy(
                        Lines::channel, TreeMap::new, Collectors.mapping(lines, Collectors.toList())))
                .values()
                .stream()
                .map(trials -> IntStream.range(0, HARMONICS)
                        .mapToDouble(k -> Math.max(
                                0,
                                DeviceTraits.median(trials.stream()
                                        .limit((trials.size() + 1) / 2)
                                        .mapToDouble(each -> each[k]))))
                        .toArray())
                .toList();
    }

    /** The power at each harmonic beyond that of its surroundings. */
    private double[] lines(Spectrum spectrum, double mainsHz) {
        double widthHz = 2.5 * spectrum.stepHz();
        return IntStream.rangeClosed(1, HARMONICS)
                .mapToDouble(k -> k * mainsHz)
                .map(hz -> hz + 2 * widthHz >= layout.rateHz() / 2 || 2 * widthHz > hz
                        ? 0
                        : 2 * spectrum.power(hz - widthHz, hz + widthHz)
                                - spectrum.power(hz - 2 * widthHz, hz + 2 * widthHz))
                .toArray();
    }
}
