package myobench.hardware.board;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.hardware.amplifier.Scale;
import myobench.signals.Layout;

/** Turns microvolts into the bytes that a board would send for them, clipped as by its converter. */
public final class SampleEncoder {
    private final BoardKeys board;
    private final Scale scale;

    /** Text has just enough decimals for steps of under 10 uV. This is ten to the power of their number. */
    private final double perStep;

    SampleEncoder(BoardKeys board, double uvPerCount) {
        this.board = board;
        scale = board.scale(uvPerCount);
        perStep = Math.pow(10, Math.max(0, Math.floor(Math.log10(uvPerCount))));
    }

    /** An encoder for each signal, as the board of this file. It refuses a signal that the board could not have sent. */
    public static Function<Layout, SampleEncoder> describedBy(Path file) {
        BoardKeys board = BoardFiles.keys(file);
        Double uvPerCount = board.uvPerCount();
        if (uvPerCount == null) {
            throw new BadInputException(
                    file + ": uvPerCount is missing; without it, microvolts cannot be turned into counts");
        }
        return layout -> {
            Layout stated = new Layout(
                    Objects.requireNonNullElse(board.rateHz(), layout.rateHz()),
                    Objects.requireNonNullElse(board.channels(), layout.channels()));
            if (stated.channels() != layout.channels() || Math.abs(stated.rateHz() / layout.rateHz() - 1) > 0.01) {
                throw new BadInputException(
                        file + ": has " + stated.describe() + ", but the signal has " + layout.describe());
            }
            return new SampleEncoder(board, uvPerCount);
        };
    }

    /** The same from only the keys {@code frame}, {@code zeroCount} and {@code uvPerCount}, which is 1 by default. */
    public static Function<Layout, SampleEncoder> describedBy(Node keys) {
        IntFunction<SampleEncoder> encoders = channels -> {
            BoardKeys board = BoardKeys.read(
                    Documents.settings(List.of("board=controller", "channels=" + channels, "uvPerCount=1"))
                            .overlay(keys));
            return new SampleEncoder(board, Objects.requireNonNullElse(board.uvPerCount(), 1.0));
        };
        // Wrong keys are refused now, and not at the first signal.
        var unused = encoders.apply(BoardKeys.MOST_CHANNELS);
        return layout -> encoders.apply(layout.channels());
    }

    /** Writes the sample that has this number in its stream. A value that is no number is sent as no signal. */
    public void write(double[] valuesUv, long number, ByteArrayOutputStream out) {
        double[] counts = new double[valuesUv.length];
        for (int c = 0; c < counts.length; c++) {
            double count = scale.convert(Double.isNaN(valuesUv[c]) ? 0 : valuesUv[c]);
            counts[c] = board.lines() == null ? count : Math.rint(count * perStep) / perStep;
        }
        board.wireFormat().encode(counts, number, out);
    }
}
