package myobench.signals.format.otb;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Series;
import myobench.signals.format.track.StartTimes;
import myobench.signals.format.track.Track;
import myobench.signals.format.track.Xml;

/** A recording of OTBioLab+: {@code NAME.sig}, and {@code NAME.xml} with a device, its adapters and their channels. */
final class OtbPlus {
    private static final String PATIENT = "patient.xml";
    private static final Pattern DATE = Pattern.compile("(?<!\\d)20\\d{12}");

    /** Volts of range over gain: the constants of the maker's own script, OpenOTBfilesConvFact.m. */
    private static final double AUXILIARY = 5 / 0.5;

    private static final double LOAD_CELL = 5 / 205.0;
    private static final double QUATTROCENTO = 5 / 150.0;
    private static final double DUE = 5 / 200.0;
    private static final double DUE_PLUS = 3.3 / 202;
    private static final double SESSANTAQUATTRO = 4.8 / 256;

    private final Contents contents;
    private final Xml device;
    private final String deviceName;
    private final double bits;

    private OtbPlus(Contents contents, Xml device) {
        this.contents = contents;
        this.device = device;
        deviceName = kind(device.text("Name"));
        bits = device.text("ad_bits").isEmpty() ? 16 : device.number("ad_bits");
    }

    static void read(Contents contents, Archive archive, String wanted) throws IOException {
        List<String> stems = stems(archive, ".sig");
        if (stems.isEmpty()) {
            throw contents.error("is a tar archive without a .sig file; unpack it, and name a recording in it");
        }
        String stem = wanted.isEmpty()
                ? stems.get(0)
                : Names.find(wanted.replaceFirst("\\.sig$", ""), stems)
                        .orElseThrow(() -> contents.error("has no recording " + wanted + Names.hint(wanted, stems)));
        if (wanted.isEmpty() && stems.size() > 1) {
            contents.warn("it holds the recordings " + String.join(", ", stems)
                    + "; the first is read, and --variable chooses another");
        }
        new OtbPlus(contents, archive.xml(stem + ".xml")).addChannels(archive, stem);
        String stated = archive.names().contains(PATIENT) && stems.size() == 1
                ? archive.xml(PATIENT).text("time")
                : "";
        StartTimes.ofIso(stated).or(() -> date(stem)).ifPresent(contents::startsAt);
    }

    private void addChannels(Archive archive, String stem) {
        List<Xml> adapters = device.all("Channels", "Adapter");
        int channels = contents.requireChannels(
                device.text("DeviceTotalChannels").isEmpty()
                        ? device.all("Channels", "Adapter", "Channel").size()
                        : device.number("DeviceTotalChannels"));
        double rateHz = device.number("SampleFrequency");
        String signal = stem + ".sig";
        Element element = element(archive, signal);
        Track[] tracks = new Track[channels];
        for (int c = 0; c < channels; c++) {
            tracks[c] = Track.of("", "", rateHz, archive.channel(signal, element, c, channels))
                    .used(Track.Use.LISTED);
        }
        for (Xml adapter : adapters) {
            List<Xml> inputs = adapter.all("Channel");
            for (Xml input : inputs) {
                double column = adapter.number("ChannelStartIndex") + input.number("Index");
                if (!(column >= 0 && column < channels)) {
                    throw contents.error(stem + ".xml has a channel in column " + Numbers.plain(column + 1)
                            + "; expected 1 to " + channels);
                }
                int c = (int) column;
                Series counts = archive.channel(signal, element, c, channels);
                tracks[c] = kind(adapter.text("ID")).matches("ADAPTER(CONTROL|QUATERNIONS)")
                        ? tracks[c].named(input.text("ID"))
                        : Track.of(name(input, inputs), "V", rateHz, counts.scaled(voltsPerCount(adapter), 0));
            }
        }
        List<String> names = Stream.of(tracks).map(Track::name).toList();
        for (int c = 0; c < channels; c++) {
            boolean repeated = !names.get(c).isEmpty() && Collections.frequency(names, names.get(c)) > 1;
            contents.add(repeated ? tracks[c].named(names.get(c) + " #" + (c + 1)) : tracks[c]);
        }
        // What OTBioLab+ worked out, such as force and its target. Only its length tells that it has the signal's rate.
        for (String processed : stems(archive, ".sip")) {
            Series values = archive.numbers(processed + ".sip", Element.F8);
            if (Math.abs((double) values.length() / tracks[0].samples().length() - 1) < 0.01) {
                contents.add(Track.of(processed + ".sip", "", rateHz, values).used(Track.Use.ON_REQUEST));
            }
        }
    }

    /** Counts of 24 bits may be packed, or padded to 32. Padded ones all lie within the range of 24 bits. */
    private Element element(Archive archive, String signal) {
        if (!(bits >= 8 && bits <= 32)) {
            throw contents.error("its ad_bits is " + device.text("ad_bits") + "; expected 8 to 32");
        }
        if (bits <= 16) {
            return Element.I2;
        }
        Series padded = archive.numbers(signal, Element.I4);
        boolean fits = LongStream.range(0, Math.min(padded.length(), 10_000))
                .allMatch(i -> Math.abs(padded.get(i)) <= Math.pow(2, bits));
        return fits ? Element.I4 : Element.I3;
    }

    private double voltsPerCount(Xml adapter) {
        String id = kind(adapter.text("ID"));
        double span;
        if (id.startsWith("DIRECT CONNECTION") && deviceName.matches("QUATTRO(CENTO)?|SYNCSTATION")) {
            span = AUXILIARY;
        } else if (deviceName.matches("QUATTRO(CENTO)?")) {
            span = QUATTROCENTO;
        } else if (deviceName.matches("(DUE|QUATTRO)\\+") || id.matches("(DUE|QUATTRO)\\+")) {
            span = DUE_PLUS;
        } else if (deviceName.equals("DUE")) {
            span = DUE;
        } else if (deviceName.equals("SYNCSTATION") && id.equals("ADAPTERLOADCELL")) {
            span = LOAD_CELL;
        } else {
            return ofOtherDevice(adapter);
        }
        return span / (1 << 16);
    }

    /** The script gives every other device one scale, which cannot hold for the 12 bits of an EMG-USB. */
    private double ofOtherDevice(Xml adapter) {
        boolean byGain = bits < 16 && adapter.number("Gain") > 0;
        double volts = byGain ? 5 / Math.pow(2, bits) / adapter.number("Gain") : SESSANTAQUATTRO / (1 << 16);
        if (byGain || !deviceName.matches("(SESSANTAQUATTRO|MUOVI|SYNCSTATION).*")) {
            contents.warn("the scale of the device " + deviceName + " is not known for sure; a count is taken as "
                    + Numbers.rounded(1e6 * volts, 4) + " uV");
        }
        return volts;
    }

    /** The muscle or else the sensor, and the electrode's number if there are several. */
    private static String name(Xml input, List<Xml> neighbours) {
        String muscle = input.text("Muscle");
        String name = muscle.isEmpty() || muscle.equalsIgnoreCase("Not a Muscle") ? input.text("ID") : muscle;
        return neighbours.size() == 1 || name.isEmpty() ? name : name + " " + Numbers.plain(input.number("Index") + 1);
    }

    private static String kind(String stated) {
        return stated.replaceFirst("(?s);.*", "").strip().toUpperCase(Locale.ROOT);
    }

    private static List<String> stems(Archive archive, String extension) {
        return archive.names().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(extension))
                .map(name -> name.substring(0, name.length() - extension.length()))
                .toList();
    }

    /** A recording is named for the moment when it began. */
    private static Optional<LocalDateTime> date(String stem) {
        Matcher digits = DATE.matcher(stem);
        return digits.find() ? StartTimes.of(digits.group(), "uuuuMMddHHmmss") : Optional.empty();
    }
}
