package myobench.signals.format.otb;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Series;
import myobench.signals.format.track.Track;
import myobench.signals.format.track.Xml;

/** A recording of OTBioLab 4. The groups of channels that share a {@code .sig} file lie side by side in it. */
final class Otb4 {
    static final String TRACKS = "Tracks_000.xml";

    private static final Pattern CONTROL = Pattern.compile("(?i)quaternion|buffer|ramp|control");

    private Otb4() {}

    static void read(Contents contents, Archive archive) throws IOException {
        Map<String, List<Xml>> byFile = archive.xml(TRACKS).all("TrackInfo").stream()
                .collect(Collectors.groupingBy(
                        group -> group.text("SignalStreamPath"), LinkedHashMap::new, Collectors.toList()));
        contents.requireChannels(byFile.size());
        byFile.forEach((signal, groups) -> {
            int channels = contents.requireChannels(groups.stream()
                    .mapToInt(group -> contents.requireChannels(group.number("NumberOfChannels")))
                    .sum());
            Element element = groups.get(0).text("Device").startsWith("Novecento") ? Element.I4 : Element.I2;
            int column = 0;
            for (Xml group : groups) {
                int count = (int) group.number("NumberOfChannels");
                for (int i = 0; i < count; i++) {
                    Series counts = archive.channel(signal, element, column++, channels);
                    contents.add(track(group, count == 1 ? "" : " " + (i + 1), counts));
                }
            }
        });
    }

    private static Track track(Xml group, String number, Series counts) {
        String title = group.text("SubTitle").isEmpty() ? group.text("Title") : group.text("SubTitle");
        String name = title.isEmpty() ? "" : title + number;
        double rateHz = group.number("SamplingFrequency");
        double volts = group.number("ADC_Range") / Math.pow(2, group.number("ADC_Nbits")) / group.number("Gain");
        if (CONTROL.matcher(title).lookingAt()) {
            return Track.of(name, "", rateHz, counts).used(Track.Use.LISTED);
        }
        return Double.isFinite(volts)
                ? Track.of(name, "V", rateHz, counts.scaled(volts, 0))
                : Track.of(name, "", rateHz, counts);
    }
}
