package myobench.hardware.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Source;
import myobench.signals.format.Recordings;

/** Writes a capture that is already in memory as BDF, with the converter's own counts if they are whole and fit 24 bits. */
public final class RawCapture {
    private RawCapture() {}

    /** {@code signals} gives an input's samples, in microvolts or counts either side of zero. */
    public static void write(
            Path file,
            Specification amplifier,
            LocalDateTime start,
            IntFunction<double[]> signals,
            List<Annotation> notes)
            throws IOException {
        List<Integer> inputs = amplifier.inputs();
        Block counts = Block.zeros(signals.apply(inputs.get(0)).length, inputs.size());
        for (int c = 0; c < inputs.size(); c++) {
            Scale scale = amplifier.scale(inputs.get(c));
            double[] signal = signals.apply(inputs.get(c));
            for (int i = 0; i < signal.length; i++) {
                counts.values()[i * inputs.size() + c] = scale.convert(signal[i]);
            }
        }
        if (!amplifier.scales().stream().allMatch(BdfFile::holds)) {
            double[] values = counts.values();
            Arrays.setAll(values, i -> amplifier.scales().get(i % inputs.size()).value(values[i]));
            Recordings.format("bdf")
                    .write(Source.of(amplifier.layout(), counts).described(amplifier.description(), notes), file);
            return;
        }
        try (BdfFile out = new BdfFile(file, amplifier, start)) {
            notes.forEach(out::annotate);
            out.append(counts);
        }
    }
}
