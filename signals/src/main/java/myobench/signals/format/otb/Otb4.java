package myobench.signals.format.otb;

import java.io.IOException;
import java.util.ArrayList;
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

/**
 * A recording of OTBioLab 4, as the maker's OpenOTB4_v2.m reads it. It lists groups of channels, and those that share a
 * file of samples lie side by side in it.
 */
final class Otb4 {
    static final String TRACKS = "Tracks_000.xml";

    private static final Pattern CONTROL = Pattern.compile("(?i)quaternion|buffer|ramp|control");

    private Otb4() {}

    static void read(Contents contents, Archive archive) throws IOException {
        List<Xml> all = new ArrayList<>();
        for (String name : archive.names()) {
            if (name.matches("(?i)(Trapezoidal)?Tracks_\\d+\\.xml")) {
                all.addAll(archive.xml(name).all("TrackInfo"));
            }
            contents.requireChannels(Math.max(1, all.size()));
        }
        Map<String, List<Xml>> byFile = all.stream()
                .filter(group -> !group.text("SignalStreamPath").isEmpty())
                .collect(Collectors.groupingBy(
                        group -> group.text("SignalStreamPath"), LinkedHashMap::new, Collectors.toList()));
        contents.requireChannels(byFile.size());
        byFile.forEach((signal, groups) -> addChannels(contents, archive, signal, groups));
    }

    /** Early versions state neither the file's width nor a sample's size. */
    private static void addChannels(Contents contents, Archive archive, String signal, List<Xml> groups) {
        Xml first = groups.get(0);
        int listed = groups.stream()
                .mapToInt(group -> contents.requireChannels(group.number("NumberOfChannels")))
                .sum();
        boolean placed = first.number("TotalChannelsInFile") > 0;
        int width = contents.requireChannels(placed ? first.number("TotalChannelsInFile") : listed);
        Element element = switch (first.text("SampleSize")) {
            case "" -> first.text("Device").startsWith("Novecento") ? Element.I4 : Element.I2;
            case "2" -> Element.I2;
            case "3" -> Element.I3;
            case "4" -> Element.I4;
            case "8" -> Element.F8;
            default ->
                throw contents.error(
                        signal + " has the SampleSize " + first.text("SampleSize") + "; expected 2, 3, 4 or 8");
        };
        int column = 0;
        for (Xml group : groups) {
            int count = (int) group.number("NumberOfChannels");
            column = placed ? (int) group.number("AcquisitionChannel") : column;
            if (column < 0 || column > width - count) {
                throw contents.error("a track lies outside the " + width + " channels of " + signal);
            }
            for (int i = 0; i < count; i++) {
                Series stored = archive.channel(signal, element, column++, width);
                contents.add(track(group, count == 1 ? "" : " " + (i + 1), stored, element == Element.F8));
            }
        }
    }

    /** What OTBioLab {@code derived}, such as a force's target, is stored in its unit already. */
    private static Track track(Xml group, String number, Series stored, boolean derived) {
        String title = group.text("SubTitle").isEmpty() ? group.text("Title") : group.text("SubTitle");
        String name = title.isEmpty() ? "" : title + number;
        double rateHz = group.number("SamplingFrequency");
        String unit = group.text("UnitOfMeasurement");
        double factor = group.number("UnitOfMeasurementFactor");
        double volts = group.number("ADC_Range") / Math.pow(2, group.number("ADC_Nbits")) / group.number("Gain");
        if (derived) {
            return Track.of(name, unit, rateHz, stored).used(Track.Use.LISTED);
        }
        if (CONTROL.matcher(title).lookingAt() || group.text("IsControl").equalsIgnoreCase("true")) {
            return Track.of(name, "", rateHz, stored).used(Track.Use.LISTED);
        }
        if (!Double.isFinite(volts) || group.number("ADC_Nbits") <= 0) {
            return Track.of(name, "", rateHz, stored);
        }
        return unit.isEmpty() || Double.isNaN(factor)
                ? Track.of(name, "V", rateHz, stored.scaled(volts, 0))
                : Track.of(name, unit, rateHz, stored.scaled(volts * factor, 0));
    }
}
