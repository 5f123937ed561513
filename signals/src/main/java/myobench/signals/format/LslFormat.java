package myobench.signals.format;

import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.signals.Source;
import myobench.signals.lsl.LslInlet;

/** A stream of Lab Streaming Layer, named {@code lsl://NAME} wherever a file can be. */
final class LslFormat implements RecordingFormat {
    @Override
    public String name() {
        return "lsl";
    }

    @Override
    public String summary() {
        return "A stream of Lab Streaming Layer.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return false;
    }

    @Override
    public Columns open(Path file) {
        LslInlet inlet = LslInlet.open(StreamAddress.typed(file).substring("lsl://".length()));
        try {
            return new LslColumns(inlet);
        } catch (RuntimeException e) {
            inlet.close();
            throw e;
        }
    }

    @Override
    public void write(Source source, Path file) {
        throw new BadInputException("a stream is sent with myobench serve --lsl NAME");
    }
}
