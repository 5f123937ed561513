package myobench.signals.format.brainvision;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.documents.TextFiles;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Scratch;
import myobench.signals.format.track.Series;

/** Samples that were exported as text. A line may hold a whole channel, so it is read word by word. */
final class AsciiSamples {
    private static final int LONGEST_WORD = 100;

    private final Path file;
    private final Scratch numbers;
    private final long skippedLines;
    private final long skippedColumns;
    private final StringBuilder word = new StringBuilder();
    private long line = 1;
    private long column;
    private long width;

    /** {@code width} is the number of values in a line, or 0 if the first line tells it. */
    private AsciiSamples(Path file, Scratch numbers, IniFile header, long width) {
        this.file = file;
        this.numbers = numbers;
        this.width = width;
        skippedLines = header.get("ASCII Infos", "SkipLines").count();
        skippedColumns = header.get("ASCII Infos", "SkipColumns").count();
    }

    /** All numbers of the file, in their order. */
    static Series read(Contents contents, IniFile header, Path file, int channels, boolean byChannel)
            throws IOException {
        contents.addCompanion(file);
        Scratch numbers = contents.keep(new Scratch(file));
        AsciiSamples text = new AsciiSamples(file, numbers, header, byChannel ? 0 : channels);
        try (BufferedReader in = TextFiles.open(file)) {
            int previous = 0;
            for (int letter = in.read(); letter >= 0; previous = letter, letter = in.read()) {
                if (letter != '\n' || previous != '\r') {
                    text.accept((char) letter);
                }
            }
        }
        text.accept('\n');
        long count = numbers.size() / Double.BYTES;
        if (byChannel && count != text.width * channels) {
            throw new BadInputException(file + ": expected a line for each of " + channels + " channels");
        }
        return numbers.read().series(0, count, Double.BYTES, Element.F8, ByteOrder.LITTLE_ENDIAN);
    }

    private void accept(char letter) {
        if (!Character.isWhitespace(letter) && word.length() < LONGEST_WORD) {
            word.append(letter);
        } else if (Character.isWhitespace(letter) && !word.isEmpty()) {
            if (line > skippedLines && ++column > skippedColumns) {
                numbers.append(number(word.toString()));
            }
            word.setLength(0);
        }
        if (letter == '\n' || letter == '\r') {
            long values = column - skippedColumns;
            width = width == 0 ? Math.max(0, values) : width;
            if (column > 0 && values != width) {
                throw error(Math.max(0, values) + " values; expected " + width);
            }
            line++;
            column = 0;
        }
    }

    private double number(String text) {
        return text.equalsIgnoreCase("NaN")
                ? Double.NaN
                : Numbers.parseDecimalComma(text).orElseThrow(() -> error(text + "; expected a number"));
    }

    private BadInputException error(String found) {
        return new BadInputException(file + ":" + line + ": has " + found);
    }
}
