package myobench.signals.format.brainvision;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.signals.Description;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;
import myobench.signals.format.track.Series;
import myobench.signals.format.track.StartTimes;
import myobench.signals.format.track.Track;

/** Follows a BrainVision header to its samples and markers. */
final class BrainVisionReader {
    private static final String COMMON = "Common Infos";
    private static final String BINARY = "Binary Infos";

    private final Contents contents;
    private final IniFile header;
    private final String stem;

    BrainVisionReader(Contents contents) {
        this.contents = contents;
        header = new IniFile(contents.file());
        stem = String.valueOf(contents.file().getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    void read() throws IOException {
        choice("DataType", "TIMEDOMAIN");
        boolean byChannel =
                choice("DataOrientation", "MULTIPLEXED", "VECTORIZED").is("VECTORIZED");
        boolean ascii = choice("DataFormat", "BINARY", "ASCII").is("ASCII");
        int channels =
                contents.requireChannels(header.get(COMMON, "NumberOfChannels").number());
        IniFile.Entry intervalUs = header.get(COMMON, "SamplingInterval");
        if (!(intervalUs.number() > 0)) {
            throw intervalUs.error("microseconds above 0");
        }
        double rateHz = Double.parseDouble(Numbers.rounded(1e6 / intervalUs.number(), 9));
        IniFile.Entry named = header.get(COMMON, "DataFile");
        Path data = beside(named).orElseThrow(() -> named.error("the name of a file that lies beside the header"));
        Series all = ascii ? AsciiSamples.read(contents, header, data, channels, byChannel) : binary(data);
        long samples = samples(all.length(), channels, byChannel);
        for (int c = 0; c < channels; c++) {
            IniFile.Entry about = header.get("Channel Infos", "Ch" + (c + 1));
            if (about.line() == 0) {
                contents.warn("some channels have no line under [Channel Infos], and are read as stored");
            }
            String unit = about.line() > 0 && about.part(3).isEmpty()
                    ? Description.MICROVOLTS
                    : about.part(3).text();
            Series stored = byChannel ? all.slice(c * samples, samples, 1) : all.slice(c, samples, channels);
            contents.add(Track.of(
                    about.part(0).text(),
                    unit,
                    rateHz,
                    stored.scaled(about.part(2).number(1), 0)));
        }
        IniFile.Entry markers = header.get(COMMON, "MarkerFile");
        Optional<Path> found = beside(markers);
        if (found.isPresent()) {
            addMarkers(found.get(), rateHz);
        } else if (!markers.isEmpty()) {
            contents.warn("its marker file " + markers.text() + " is missing, so it has no events");
        }
    }

    private IniFile.Entry choice(String key, String... words) {
        IniFile.Entry entry = header.get(COMMON, key);
        if (!entry.isEmpty() && Stream.of(words).noneMatch(entry::is)) {
            throw entry.error(String.join(" or ", words));
        }
        return entry;
    }

    /** People rename the three files and forget the names within, so the header's own name is tried too. */
    private Optional<Path> beside(IniFile.Entry entry) {
        String name = entry.text().replace("$b", stem).replaceFirst("(?s).*[/\\\\]", "");
        Optional<Path> stated = existing(name);
        if (stated.isPresent() || !name.contains(".")) {
            return stated;
        }
        Optional<Path> renamed = existing(stem + name.substring(name.lastIndexOf('.')));
        renamed.ifPresent(file -> contents.warn(name + " is missing, so " + file.getFileName() + " is read instead"));
        return renamed;
    }

    private Optional<Path> existing(String name) {
        try {
            return Optional.of(contents.file().resolveSibling(name)).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Series binary(Path data) throws IOException {
        IniFile.Entry format = header.get(BINARY, "BinaryFormat");
        Element element = switch (format.text().toUpperCase(Locale.ROOT)) {
            case "INT_16" -> Element.I2;
            case "UINT_16" -> Element.U2;
            case "INT_32" -> Element.I4;
            case "IEEE_FLOAT_32" -> Element.F4;
            default -> throw format.error("INT_16, UINT_16, INT_32 or IEEE_FLOAT_32");
        };
        boolean big =
                element != Element.F4 && header.get(BINARY, "UseBigEndianOrder").is("YES");
        PagedFile file = contents.openCompanion(data);
        long start = header.get(BINARY, "DataOffset").count();
        long bytes = Math.max(
                0, file.size() - start - header.get(BINARY, "TrailerSize").count());
        return file.series(
                start,
                bytes / element.bytes,
                element.bytes,
                element,
                big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /** Where channels follow each other, a wrong length would mix them up. */
    private long samples(long values, int channels, boolean byChannel) {
        long stated = header.get(COMMON, "DataPoints").count();
        long present = values / channels;
        if (byChannel && (stated > present || (stated == 0 && values % channels != 0))) {
            throw contents.error(
                    "its data file is cut short after " + values + " values; expected " + channels + " whole channels");
        }
        if (stated > present) {
            contents.warn("the header announces " + stated + " samples, but the data file holds " + present);
        } else if (stated == 0 && values % channels != 0) {
            contents.warn("the last sample of the data file is cut short, and is left out");
        }
        return stated > 0 ? Math.min(stated, present) : present;
    }

    /** A marker has a type, a description, a position from 1, a length, a channel and perhaps a date. */
    private void addMarkers(Path file, double rateHz) {
        contents.addCompanion(file);
        for (IniFile.Entry marker : new IniFile(file).all("Marker Infos")) {
            double position = marker.part(2).number();
            double length = marker.part(3).number(1);
            boolean segment = marker.part(0).is("New Segment");
            if (segment && position <= 1) {
                StartTimes.of(marker.part(5).text(), "uuuuMMddHHmmssSSSSSS").ifPresent(contents::startsAt);
                continue;
            }
            if (segment) {
                contents.warn("the recording was paused or cut where a New Segment is marked; its parts are joined");
            }
            String text = Stream.of(marker.part(0).text(), marker.part(1).text())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("/"));
            contents.annotate((position - 1) / rateHz, length > 1 ? length / rateHz : 0, text);
        }
    }
}
