package myobench.scenarios.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.format.ChannelSelection;
import myobench.signals.format.Recordings;

/**
 * Refuses a channel that tells the labels, since any recognizer would then seem perfect. Such a channel moves only in
 * rare steps. Reading stops as soon as none does, which for sound data is within each subject's first trial.
 */
final class LabelLeak {
    private static final int CHUNK_SAMPLES = 512;
    private static final int FREE_STEPS = 4;
    private static final int SAMPLES_PER_STEP = 50;

    /** A few trials may have been labelled anew or cut loosely. */
    private static final double AGREEMENT = 0.9;

    /** What one channel does in one trial. */
    private static final class Steps {
        final String label;
        final Map<Double, Long> samplesByValue = new TreeMap<>();
        private double last = Double.NaN;
        private long steps;
        private long samples;

        Steps(String label) {
            this.label = label;
        }

        void add(double[] values) {
            for (double value : values) {
                steps += value == last ? 0 : 1;
                samplesByValue.merge(value + 0.0, 1L, Long::sum);
                last = value;
            }
            samples += values.length;
        }

        boolean rare() {
            return steps <= FREE_STEPS + samples / SAMPLES_PER_STEP && 2 * (steps - 1) < samples;
        }

        double level() {
            return Collections.max(samplesByValue.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }

        Set<Double> values() {
            return samplesByValue.keySet();
        }
    }

    /** The trials of each channel that has only stepped so far, by its place among those that are read. */
    private final Map<Integer, List<Steps>> suspects = new TreeMap<>();

    private int[] channels = new int[0];
    private String firstFile = "";

    private LabelLeak() {}

    static void refuse(Dataset data) {
        Dataset.group(data.labelled().rows(), Row::subject).values().forEach(rows -> {
            if (rows.stream().map(Row::label).distinct().count() > 1) {
                new LabelLeak().refuse(data.name(), rows);
            }
        });
    }

    private void refuse(String name, List<Row> rows) {
        Dataset.group(rows, Row::recording).forEach((recording, own) -> {
            if (recording instanceof FileRecording file && (channels.length == 0 || !suspects.isEmpty())) {
                try (Recordings.FileSource source = file.open()) {
                    watch(source, own);
                } catch (BadInputException leftToItsReader) {
                    // A command that needs this file refuses it, and one that does not may go on.
                }
            }
        });
        int[] leaking = suspects.keySet().stream()
                .filter(c -> tellsLabels(suspects.getOrDefault(c, List.of())))
                .mapToInt(c -> channels[c])
                .toArray();
        if (leaking.length > 0) {
            int[] others = Arrays.stream(channels)
                    .filter(c -> Arrays.stream(leaking).noneMatch(each -> each == c))
                    .toArray();
            throw new BadInputException(name + ": channel " + ChannelSelection.format(leaking) + " of " + firstFile
                    + " follows the labels exactly, so it is no signal; leave it out with channels or --channels"
                    + (others.length == 0 ? "" : ", such as " + ChannelSelection.format(others)));
        }
    }

    private void watch(Recordings.FileSource source, List<Row> rows) {
        if (channels.length == 0) {
            channels = source.chosen();
            firstFile = source.file().toString();
            for (int c = 0; c < channels.length; c++) {
                suspects.put(c, new ArrayList<>());
            }
        }
        if (source.chosen().length != channels.length) {
            return;
        }
        Cursor cursor = new Cursor(source);
        long position = 0;
        for (Row row :
                rows.stream().sorted(Comparator.comparingDouble(Row::startS)).toList()) {
            Map<Integer, Steps> trial = new HashMap<>();
            position = Math.max(position, source.layout().sampleAt(row.startS()));
            long end = source.layout().sampleAt(row.endS());
            while (position < end && !suspects.isEmpty()) {
                long to = Math.min(end, position + CHUNK_SAMPLES);
                position = cursor.read(position, to, block -> add(block, row.label(), trial));
                end = position < to ? position : end;
                suspects.keySet()
                        .removeIf(c -> trial.containsKey(c) && !trial.get(c).rare());
            }
            trial.forEach(
                    (c, steps) -> suspects.getOrDefault(c, new ArrayList<>()).add(steps));
        }
    }

    private void add(Block block, String label, Map<Integer, Steps> trial) {
        suspects.keySet()
                .forEach(
                        c -> trial.computeIfAbsent(c, first -> new Steps(label)).add(block.channel(c)));
    }

    private static boolean tellsLabels(List<Steps> trials) {
        return levelFollowsLabel(trials) || labelFollows(trials, Steps::level) || labelFollows(trials, Steps::values);
    }

    /** Each label has its level, and not all the same one: a column of labels, or a trigger. */
    private static boolean levelFollowsLabel(List<Steps> trials) {
        List<Map.Entry<Double, Long>> usual = trials.stream()
                .collect(Collectors.groupingBy(
                        trial -> trial.label,
                        LinkedHashMap::new,
                        Collectors.groupingBy(Steps::level, TreeMap::new, Collectors.counting())))
                .values()
                .stream()
                .map(counts -> Collections.max(counts.entrySet(), Map.Entry.comparingByValue()))
                .toList();
        return usual.stream().map(Map.Entry::getKey).distinct().count() > 1
                && usual.stream().mapToLong(Map.Entry::getValue).sum() >= AGREEMENT * trials.size();
    }

    /** Each mark recurs, and always with one label: as where labels were merged, or a trial spans rest and gesture. */
    private static boolean labelFollows(List<Steps> trials, Function<Steps, Object> mark) {
        Map<Object, Set<String>> labels = trials.stream()
                .collect(Collectors.groupingBy(mark, Collectors.mapping(trial -> trial.label, Collectors.toSet())));
        return labels.values().stream().allMatch(each -> each.size() == 1)
                && labels.values().stream().distinct().count() > 1
                && 2 * labels.size() <= trials.size();
    }
}
