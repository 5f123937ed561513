package myobench.signals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import myobench.documents.Json;

/** What the person does besides gesturing in a stretch of a recording, and how the arm is held. Either may be empty. */
public record Situation(double startS, double endS, String activity, String posture) {
    private static final Situation UNKNOWN = new Situation(0, 0, "", "");

    /** The one at a moment, among some in order of their starts; or one that states nothing. */
    public static Situation at(List<Situation> situations, double timeS) {
        int begun = Sorted.countUpTo(situations, Situation::startS, timeS);
        return begun > 0 && timeS < situations.get(begun - 1).endS ? situations.get(begun - 1) : UNKNOWN;
    }

    /** The one in the middle of a segment. */
    public static Situation during(List<Situation> situations, Segment segment) {
        return at(situations, (segment.startS() + segment.endS()) / 2);
    }

    /** Without those that state nothing, and with like neighbours made one. They must be in order of their starts. */
    public static List<Situation> joined(List<Situation> situations) {
        List<Situation> joined = new ArrayList<>();
        for (Situation next : situations) {
            Situation last = joined.isEmpty() ? UNKNOWN : joined.get(joined.size() - 1);
            if (next.isLike(UNKNOWN)) {
                continue;
            }
            if (next.isLike(last) && next.startS <= last.endS) {
                joined.set(
                        joined.size() - 1,
                        new Situation(last.startS, Math.max(last.endS, next.endS), last.activity, last.posture));
            } else {
                joined.add(next);
            }
        }
        return List.copyOf(joined);
    }

    /** Segments as a truth file has them, each with its activity and posture where those are stated. */
    public static JsonNode describe(List<Segment> segments, List<Situation> situations) {
        return Json.tree(segments.stream()
                .map(segment -> during(situations, segment).describe(segment))
                .toList());
    }

    private ObjectNode describe(Segment segment) {
        ObjectNode json = Json.object()
                .put("label", segment.label())
                .put("startS", segment.startS())
                .put("endS", segment.endS());
        if (!activity.isEmpty()) {
            json.put("activity", activity);
        }
        return posture.isEmpty() ? json : json.put("posture", posture);
    }

    private boolean isLike(Situation other) {
        return activity.equals(other.activity) && posture.equals(other.posture);
    }
}
