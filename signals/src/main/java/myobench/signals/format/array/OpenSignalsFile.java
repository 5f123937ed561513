package myobench.signals.format.array;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.StartTimes;
import myobench.signals.format.track.Track;

/** The HDF5 file of OpenSignals: a group for each device, whose group {@code raw} has the counts of each channel. */
final class OpenSignalsFile {

    private OpenSignalsFile() {}

    /** Reads all devices, or the one that is named. False if there is none. */
    static boolean read(Contents contents, Variable top, String variable) {
        List<Variable> devices = top.fields().stream()
                .filter(device ->
                        device.has("samplingrate") && !channels(device).isEmpty())
                .filter(device -> variable.isEmpty() || variable.equals(device.key()))
                .toList();
        for (Variable device : devices) {
            for (Variable channel : channels(device)) {
                String label = channel.get("label").text();
                String name = label.isEmpty() ? "CH" + channel.key().substring("channel_".length()) : label;
                contents.add(Track.of(
                        devices.size() > 1 ? device.key() + " " + name : name,
                        "",
                        device.get("samplingrate").number(),
                        channel.numbers().vector()));
            }
        }
        devices.stream().findFirst().flatMap(OpenSignalsFile::start).ifPresent(contents::startsAt);
        return !devices.isEmpty();
    }

    private static List<Variable> channels(Variable device) {
        return device.get("raw").fields().stream()
                .filter(each -> each.key().matches("channel_\\d+")
                        && each.array().filter(NumberArray::isVector).isPresent())
                .toList();
    }

    /** To the second, as its milliseconds are written without leading zeros. */
    private static Optional<LocalDateTime> start(Variable device) {
        return StartTimes.of(
                device.get("date").text() + " " + device.get("time").text().replaceFirst("\\.\\d*$", ""),
                "u-M-d H:m:s");
    }
}
