package myobench.signals.lsl;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;

/**
 * What a stream says of itself when it is found.
 *
 * @param uid tells this run of its sender from every other
 * @param rateHz 0 for a stream of events
 */
record StreamInfo(
        String name, String type, String sourceId, String host, String uid, int channels, double rateHz, boolean text) {

    static StreamInfo of(LibLsl lsl, Pointer info) {
        return new StreamInfo(
                lsl.getName(info),
                lsl.getType(info),
                lsl.getSourceId(info),
                lsl.getHostname(info),
                lsl.getUid(info),
                lsl.getChannelCount(info),
                lsl.getNominalSrate(info),
                lsl.getChannelFormat(info) == LibLsl.STRING);
    }

    /**
     * The one stream that is meant, if it is among these.
     *
     * @param wanted a name, {@code type=TYPE}, {@code source_id=ID} or {@code hostname=HOST}; empty for the only signal
     */
    static Optional<StreamInfo> choose(String wanted, List<StreamInfo> found) {
        List<StreamInfo> matches =
                found.stream().filter(each -> each.answersTo(wanted)).toList();
        List<StreamInfo> signals =
                matches.stream().filter(each -> !each.text && each.rateHz > 0).toList();
        List<StreamInfo> best = signals.isEmpty() && !wanted.isEmpty() ? matches : signals;
        if (best.size() > 1) {
            throw new BadInputException("lsl://" + wanted + ": fits " + best.size() + " streams: " + list(best)
                    + "; choose one by its name, or as lsl://source_id=ID");
        }
        return best.stream().findFirst();
    }

    static String list(List<StreamInfo> streams) {
        return streams.stream()
                .map(each -> "\"" + each.name + "\" (type " + each.type
                        + (each.sourceId.isEmpty() ? "" : ", source_id " + each.sourceId) + ")")
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private boolean answersTo(String wanted) {
        String[] parts = wanted.split("=", 2);
        Map<String, String> properties = Map.of("name", name, "type", type, "source_id", sourceId, "hostname", host);
        return wanted.isEmpty()
                || wanted.equals(name)
                || (parts.length == 2 && parts[1].equalsIgnoreCase(properties.get(parts[0])));
    }
}
