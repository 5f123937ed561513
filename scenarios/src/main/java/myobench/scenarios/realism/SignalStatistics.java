package myobench.scenarios.realism;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.work.Workers;
import myobench.signals.Spectrum;

/** The statistics of a data set's unfiltered signals, pooled over its subjects, days, trials and channels. */
public final class SignalStatistics {
    private final String name;
    private final List<Session> sessions;
    private final boolean sixtyHz;

    private SignalStatistics(String name, List<Session> sessions) {
        this.name = name;
        this.sessions = sessions;
        this.sixtyHz = spread(Statistic.MAINS_SHARE, true).high()
                > spread(Statistic.MAINS_SHARE, false).high();
    }

    /** Streams every labelled trial once. */
    public static SignalStatistics of(Dataset data, Workers workers) {
        Collection<List<Row>> groups = Dataset.group(data.labelled().rows(), row -> List.of(row.subject(), row.day()))
                .values();
        List<Session> sessions = workers.map("Measuring", List.copyOf(groups), Session::of);
        if (sessions.stream()
                .allMatch(session -> session.trials(false).findAny().isEmpty())) {
            throw new BadInputException(
                    data.name() + ": has no gesture to measure; expected a labelled trial other than rest, of "
                            + TrialShape.FEWEST_SAMPLES + " samples or more");
        }
        return new SignalStatistics(data.name(), sessions);
    }

    public String name() {
        return name;
    }

    public Spread spread(Statistic statistic) {
        return spread(statistic, sixtyHz);
    }

    /** 50 or 60, whichever holds more of the resting power on the channels that hum most. */
    public int mainsHz() {
        return sixtyHz ? 60 : 50;
    }

    /** The mean spectrum of the rest or gesture trials, each scaled to a power of one; empty if there are none. */
    Optional<Spectrum> spectrum(boolean atRest) {
        Map<List<Number>, List<Spectrum>> byBins = sessions.stream()
                .flatMap(session -> session.trials(atRest))
                .map(TrialShape::spectrum)
                .filter(each -> each.power(0, Double.MAX_VALUE) > 0)
                .map(SignalStatistics::normalised)
                .collect(Collectors.groupingBy(
                        each -> List.of(each.stepHz(), each.density().length),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byBins.values().stream().max(Comparator.comparingInt(List::size)).map(Spectrum::mean);
    }

    private Spread spread(Statistic statistic, boolean sixty) {
        return Spread.of(sessions.stream().flatMapToDouble(session -> session.values(statistic, sixty)));
    }

    private static Spectrum normalised(Spectrum spectrum) {
        double power = spectrum.power(0, Double.MAX_VALUE);
        return new Spectrum(
                spectrum.stepHz(),
                Arrays.stream(spectrum.density())
                        .map(density -> density / power)
                        .toArray());
    }
}
