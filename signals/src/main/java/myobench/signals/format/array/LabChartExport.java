package myobench.signals.format.array;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.signals.format.Unit;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Series;
import myobench.signals.format.track.Track;

/**
 * LabChart's MAT file. The row {@code data} holds every channel of every block, end to end. Matrices of channels by
 * blocks say where each lies, with -1 for one that was not recorded.
 */
final class LabChartExport {
    /** MATLAB counts days from the year 0. */
    private static final double DAYS_BEFORE_1970 = 719_529;

    private final Contents contents;
    private final Variable top;
    private final Series data;
    private final int channels;
    private final int blocks;

    /** When each block begins, and last when the recording ends. */
    private final double[] startsS;

    LabChartExport(Contents contents, Variable top) {
        this.contents = contents;
        this.top = top;
        data = top.get("data").numbers().vector();
        channels = contents.requireChannels(top.get("datastart").numbers().size(0));
        blocks = top.get("datastart").numbers().size(1);
        startsS = new double[blocks + 1];
    }

    static boolean isOne(Variable top) {
        return top.get("data").array().filter(NumberArray::isVector).isPresent()
                && Stream.of("datastart", "dataend", "samplerate")
                        .allMatch(key -> top.get(key).array().isPresent());
    }

    void read() {
        for (int b = 0; b < blocks; b++) {
            int block = b;
            startsS[b + 1] = startsS[b]
                    + IntStream.range(0, channels)
                            .filter(c -> isRecorded(c, block))
                            .mapToDouble(c -> stored(c, block).length() / at("samplerate", c, block))
                            .max()
                            .orElse(0);
            if (b > 0) {
                contents.annotate(startsS[b], 0, "block " + (b + 1));
            }
        }
        if (blocks > 1) {
            contents.warn("its " + blocks + " blocks are joined end to end, without the pauses between them");
        }
        IntStream.range(0, channels).forEach(this::addChannel);
        addComments();
        double days = at("blocktimes", 0, 0) - DAYS_BEFORE_1970;
        if (days > 0 && days < DAYS_BEFORE_1970) {
            contents.startsAt(
                    LocalDateTime.of(1970, 1, 1, 0, 0).plus(Math.round(days * 86_400_000), ChronoUnit.MILLIS));
        }
    }

    /** A channel that was never recorded keeps its number, but is not read. */
    private void addChannel(int channel) {
        String name = item(top.get("titles").texts(), channel + 1);
        int first = IntStream.range(0, blocks)
                .filter(block -> isRecorded(channel, block))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            contents.add(Track.of(name, "", Double.NaN, Series.missing(0)).used(Track.Use.ON_REQUEST));
            return;
        }
        double rateHz = at("samplerate", channel, first);
        Unit unit = unit(channel, first);
        List<Series> parts = new ArrayList<>();
        for (int block = 0; block < blocks; block++) {
            long length = Math.round(startsS[block + 1] * rateHz) - Math.round(startsS[block] * rateHz);
            boolean alike = isRecorded(channel, block)
                    && at("samplerate", channel, block) == rateHz
                    && unit(channel, block).name().equals(unit.name());
            if (isRecorded(channel, block) && !alike) {
                contents.warn("block " + (block + 1) + " has another rate or unit than the first, and is read as"
                        + " missing; export it by itself");
            }
            Series part = alike ? scaled(channel, block) : Series.missing(length);
            parts.add(block == blocks - 1 ? part : part.resized(length));
        }
        contents.add(Track.of(name, unit.name(), rateHz, Series.join(parts)));
    }

    /** An export in 16 bits has counts, with an offset and a scale. */
    private Series scaled(int channel, int block) {
        double gain = at("scaleunits", channel, block);
        Series values = Double.isNaN(gain)
                ? stored(channel, block)
                : stored(channel, block).scaled(gain, gain * at("scaleoffset", channel, block));
        return values.scaled(unit(channel, block).scale(), 0);
    }

    private Series stored(int channel, int block) {
        double first = at("datastart", channel, block);
        double last = at("dataend", channel, block);
        if (!(last >= first - 1 && last <= data.length() && at("samplerate", channel, block) > 0)) {
            throw contents.error("channel " + (channel + 1) + " lies at " + Numbers.plain(first) + " to "
                    + Numbers.plain(last) + " of data; expected a rate, and places up to " + data.length());
        }
        return data.slice((long) first - 1, (long) (last - first) + 1, 1);
    }

    /** A row of {@code com} has a channel, a block, a time in ticks, a kind, and the number of its text. */
    private void addComments() {
        NumberArray comments = top.get("com").array().orElse(NumberArray.of());
        Series ticksHz = top.get("tickrate").array().map(NumberArray::vector).orElse(Series.missing(0));
        List<String> texts = top.get("comtext").texts();
        for (int i = 0; i < comments.size(0); i++) {
            int block = (int) comments.get(i, 1) - 1;
            if (block >= 0 && block < Math.min(blocks, ticksHz.length())) {
                contents.annotate(
                        startsS[block] + comments.get(i, 2) / ticksHz.get(block), 0, item(texts, comments.get(i, 4)));
            }
        }
    }

    private boolean isRecorded(int channel, int block) {
        return at("datastart", channel, block) >= 1;
    }

    private Unit unit(int channel, int block) {
        return Unit.of(item(top.get("unittext").texts(), at("unittextmap", channel, block)));
    }

    private double at(String matrix, int row, int column) {
        return top.get(matrix)
                .array()
                .map(numbers -> numbers.count() == 1 ? numbers.get(0, 0) : numbers.get(row, column))
                .orElse(Double.NaN);
    }

    /** Counts from 1. */
    private static String item(List<String> texts, double number) {
        return number >= 1 && number <= texts.size() ? texts.get((int) number - 1) : "";
    }
}
