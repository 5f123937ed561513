package myobench.signals.format.c3d;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import myobench.documents.Numbers;
import myobench.signals.format.Bytes;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;
import myobench.signals.format.track.Series;
import myobench.signals.format.track.Track;

/** Finds the analogue channels of a C3D file. Each frame holds its markers first, then several analogue samples. */
final class C3dReader {
    private static final int LARGEST_WORD = 0xFFFF;
    private static final int NUMBERS_PER_POINT = 4;
    private static final int MOST_HEADER_EVENTS = 18;

    private final Contents contents;
    private final PagedFile file;
    private final C3dParameters parameters;
    private final Processor processor;

    C3dReader(Contents contents) throws IOException {
        this.contents = contents;
        file = contents.keep(PagedFile.open(contents.file()));
        parameters = new C3dParameters(contents, file);
        processor = parameters.processor();
    }

    void read() throws IOException {
        double frameHz = real(20) > 0 ? real(20) : parameters.number("POINT:RATE", Double.NaN);
        double statedHz = parameters.number("ANALOG:RATE", Double.NaN);
        int perFrame = word(18) > 0 ? word(18) : (int) Math.min(LARGEST_WORD, Math.round(statedHz / frameHz));
        double used = parameters.number("ANALOG:USED", perFrame == 0 ? 0 : (double) word(4) / perFrame);
        if (used == 0 || perFrame < 1) {
            throw contents.error("has no analogue channels, only markers; export it again with the analogue data");
        }
        int channels = contents.requireChannels(used);
        if (((channels * perFrame) & LARGEST_WORD) != word(4)) {
            throw contents.error("at byte 4, has " + word(4) + " analogue values in a frame; expected " + channels
                    + " channels of " + perFrame + " samples each");
        }
        double rateHz = frameHz > 0 ? frameHz * perFrame : statedHz;
        if (Math.abs(statedHz / rateHz - 1) < 1e-3) {
            rateHz = statedHz;
        } else if (statedHz > 0) {
            contents.warn("ANALOG:RATE is " + Numbers.rounded(statedHz, 7) + " Hz, but the frames give "
                    + Numbers.rounded(rateHz, 7) + " Hz, which is used");
        }
        addChannels(channels, perFrame, Double.parseDouble(Numbers.rounded(rateHz, 7)));
        addEvents((firstFrame() - 1) / frameHz);
    }

    private void addChannels(int channels, int perFrame, double rateHz) throws IOException {
        boolean unsigned = isUnsigned();
        Element words = unsigned ? Element.U2 : Element.I2;
        Element element = real(12) < 0 ? processor.floats() : words;
        long pointBytes = (long) word(2) * NUMBERS_PER_POINT * element.bytes;
        long sampleBytes = (long) channels * element.bytes;
        long frameBytes = pointBytes + perFrame * sampleBytes;
        long block = word(16) > 0 ? word(16) : (long) parameters.number("POINT:DATA_START", 0);
        if (block < 2 || block > LARGEST_WORD) {
            throw contents.error("at byte 16, puts its data in block " + block + "; expected 2 or more");
        }
        long start = (block - 1) * C3dParameters.BLOCK_BYTES;
        long frames = frames(Math.max(0, file.size() - start) / frameBytes);
        List<String> names = parameters.texts("ANALOG:LABELS");
        List<String> units = parameters.texts("ANALOG:UNITS");
        double[] offsets = Arrays.copyOf(parameters.numbers("ANALOG:OFFSET", words), channels);
        double[] scales = parameters.numbers("ANALOG:SCALE", Element.I2);
        double general = parameters.number("ANALOG:GEN_SCALE", 1);
        for (int c = 0; c < channels; c++) {
            long first = start + pointBytes + (long) c * element.bytes;
            double offset = offsets[c];
            double gain = general * (c < scales.length ? scales[c] : 1);
            Series samples = new Series(frames * perFrame, n -> {
                long at = first + n / perFrame * frameBytes + n % perFrame * sampleBytes;
                return (file.get(at, element, processor.order()) - offset) * gain;
            });
            contents.add(Track.of(item(names, c), item(units, c), rateHz, samples));
        }
    }

    /** A file from before {@code ANALOG:FORMAT} shows unsigned counts by a zero near the middle of their range. */
    private boolean isUnsigned() {
        String format = item(parameters.texts("ANALOG:FORMAT"), 0);
        return format.isEmpty()
                ? Arrays.stream(parameters.numbers("ANALOG:OFFSET", Element.I2))
                        .anyMatch(offset -> Math.abs(offset) > 30_000)
                : format.equalsIgnoreCase("UNSIGNED");
    }

    /** The header's words cannot count beyond 65535 frames, and makers put the true number in different places. */
    private long frames(long present) throws IOException {
        double stated = word(8) - word(6) + 1;
        double inTrial = field("TRIAL:ACTUAL_END_FIELD") - firstFrame() + 1;
        double counted = parameters.number("POINT:LONG_FRAMES", parameters.number("POINT:FRAMES", 0));
        if (word(8) == LARGEST_WORD || stated < 1 || inTrial > LARGEST_WORD || counted > LARGEST_WORD) {
            stated = inTrial >= Math.max(1, stated)
                    ? inTrial
                    : counted >= Math.max(1, stated) && counted != LARGEST_WORD ? counted : (double) present;
        }
        if (present == 0) {
            throw Bytes.cutShort(contents.file(), file.channel());
        }
        if (stated > present) {
            contents.warn("the header announces " + Numbers.plain(stated) + " frames, but the file holds " + present);
        }
        return (long) Math.max(0, Math.min(stated, (double) present));
    }

    private double firstFrame() {
        double stated = field("TRIAL:ACTUAL_START_FIELD");
        return stated > LARGEST_WORD ? stated : Math.max(1, word(6));
    }

    /** A number in two words, the low one first. */
    private double field(String name) {
        double[] words = parameters.numbers(name, Element.U2);
        return words.length == 2 ? words[0] + words[1] * (LARGEST_WORD + 1) : Double.NaN;
    }

    /** Events count from the capture's frame 1, which a cropped file no longer holds. */
    private void addEvents(double originS) throws IOException {
        double[] times = parameters.numbers("EVENT:TIMES", Element.I2);
        List<String> labels = parameters.texts("EVENT:LABELS");
        List<String> contexts = parameters.texts("EVENT:CONTEXTS");
        int count = (int) Math.min(times.length >> 1, parameters.number("EVENT:USED", times.length));
        for (int i = 0; i < count; i++) {
            String context = item(contexts, i).equalsIgnoreCase("General") ? "" : item(contexts, i);
            addEvent(60 * times[2 * i] + rounded(times[2 * i + 1]) - originS, context + " " + item(labels, i));
        }
        for (int i = 0; count == 0 && word(300) <= MOST_HEADER_EVENTS && i < word(300); i++) {
            String label = Bytes.text(file.bytes(396 + 4L * i, 4).array(), 0, 4);
            addEvent(rounded(real(304 + 4 * i)) - originS, label.trim());
        }
    }

    private void addEvent(double timeS, String text) {
        contents.annotate(Math.rint(timeS * 1e9) / 1e9, 0, text);
    }

    private int word(int at) {
        return (int) file.get(at, Element.U2, processor.order());
    }

    private double real(int at) {
        return file.get(at, processor.floats(), processor.order());
    }

    /** The decimal number that a float was meant to be. */
    private static double rounded(double single) {
        return Double.parseDouble(Float.toString((float) single));
    }

    private static String item(List<String> texts, int index) {
        return index < texts.size() ? texts.get(index) : "";
    }
}
