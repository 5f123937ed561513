package myobench.scenarios.realism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialListener;
import myobench.scenarios.data.TrialReader;
import myobench.scenarios.work.Workers;
import myobench.signals.Layout;
import myobench.signals.Spectrum;
import myobench.system.Trial;

/** The statistics of a data set's unfiltered signals, pooled over its subjects, days, trials and channels. */
public final class SignalStatistics {
    private final String name;
    private final List<Session> sessions;
    private final boolean sixtyHz;

    /** Takes a data set's labelled trials as they are read. Each subject's day must come from one thread. */
    static final class Gatherer implements TrialListener {
        private final String name;
        private final Map<List<String>, List<TrialShape>> bySession = new LinkedHashMap<>();

        Gatherer(Dataset data) {
            name = data.name();
            data.labelled().rows().forEach(row -> bySession.computeIfAbsent(session(row), key -> new ArrayList<>()));
        }

        @Override
        public void accept(Row row, Trial trial, Layout layout) {
            if (trial.samples().samples() >= TrialShape.FEWEST_SAMPLES) {
                Objects.requireNonNull(bySession.get(session(row))).add(TrialShape.of(trial, layout.rateHz()));
            }
        }

        SignalStatistics finish() {
            if (bySession.values().stream().flatMap(List::stream).allMatch(TrialShape::isRest)) {
                throw new BadInputException(
                        name + ": has no gesture to measure; expected a labelled trial other than rest, of "
                                + TrialShape.FEWEST_SAMPLES + " samples or more");
            }
            return new SignalStatistics(
                    name,
                    bySession.values().stream()
                            .filter(trials -> !trials.isEmpty())
                            .map(Session::new)
                            .toList());
        }

        private static List<String> session(Row row) {
            return List.of(row.subject(), row.day());
        }
    }

    private SignalStatistics(String name, List<Session> sessions) {
        this.name = name;
        this.sessions = sessions;
        this.sixtyHz = spread(Statistic.MAINS_SHARE, true).high()
                > spread(Statistic.MAINS_SHARE, false).high();
    }

    /** Streams every labelled trial once. */
    public static SignalStatistics of(Dataset data, Workers workers) {
        Gatherer gatherer = new Gatherer(data);
        Collection<List<Row>> groups =
                Dataset.group(data.labelled().rows(), Gatherer::session).values();
        workers.map("Measuring", List.copyOf(groups), rows -> {
            try (TrialReader reader = new TrialReader(rows)) {
                while (reader.hasNext()) {
                    Row row = reader.nextRow();
                    gatherer.accept(row, reader.next(), reader.layout());
                }
            }
            return rows;
        });
        return gatherer.finish();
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
