package myobench.signals.format.xdf;

import java.util.List;
import java.util.Map;
import myobench.documents.Numbers;
import myobench.signals.format.Element;
import myobench.signals.format.track.Xml;
import org.jspecify.annotations.Nullable;

/** A stream's header, and what is learnt of it while the file is read. */
final class XdfStream {
    private static final Map<String, Element> ELEMENTS = Map.of(
            "int8", Element.I1,
            "int16", Element.I2,
            "int32", Element.I4,
            "int64", Element.I8,
            "float32", Element.F4,
            "double64", Element.F8);

    final ClockOffsets offsets = new ClockOffsets();
    final int number;
    final String name;
    final String type;
    final int channels;

    /** 0 for a stream whose samples come at no fixed rate. */
    final double nominalHz;

    /** Null for text. */
    final @Nullable Element element;

    private final boolean text;
    private final List<String> labels;
    private final List<String> units;
    boolean hasSamples;
    private double lastStampS;

    XdfStream(int number, Xml header) {
        this.number = number;
        name = header.text("name");
        type = header.text("type");
        channels = (int) header.number("channel_count");
        nominalHz = header.number("nominal_srate") > 0 ? header.number("nominal_srate") : 0;
        element = ELEMENTS.get(header.text("channel_format"));
        text = header.text("channel_format").equals("string");
        List<Xml> described = header.all("desc", "channels", "channel");
        labels = described.stream()
                .map(channel -> channel.text(channel.text("label").isEmpty() ? "name" : "label"))
                .toList();
        units = described.stream().map(channel -> channel.text("unit")).toList();
    }

    /** Texts, or single numbers that come now and then, such as trigger codes. */
    boolean isMarkers() {
        return channels > 0 && (text || (element != null && nominalHz == 0 && channels == 1 && !isOfType("EMG")));
    }

    boolean isOfType(String wanted) {
        return type.equalsIgnoreCase(wanted);
    }

    /** The time of the next sample, on the recorder's clock. */
    double nextTimeS(XdfChunks chunk) {
        lastStampS = chunk.stamp(lastStampS + (nominalHz > 0 ? 1 / nominalHz : 0));
        return offsets.corrected(lastStampS);
    }

    String label(int channel) {
        return channel < labels.size() ? labels.get(channel) : "";
    }

    String unit(int channel) {
        return channel < units.size() ? units.get(channel) : "";
    }

    String describe() {
        return number + " " + name + " (" + (type.isEmpty() ? "" : type + ", ") + channels + " at "
                + Numbers.rounded(nominalHz, 7) + " Hz)";
    }
}
