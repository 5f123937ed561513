package myobench.reports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.Locale;
import myobench.documents.Json;
import myobench.documents.Names;

/**
 * Something that the reader of a verdict must know, other than whether a limit was met.
 *
 * @param subject what it is about, in a few words; may be empty
 * @param requirements the ids of those that it leaves unverified
 */
public record Remark(Kind kind, String subject, String text, List<String> requirements) {
    /** An error always fails a run, and a note never does. The others are doubts, which fail a strict run. */
    public enum Kind {
        ERROR,
        MARGINAL,
        SKIPPED,
        UNCHECKED,
        PASSED_OVER,
        VANISHED,
        TOO_SLOW,
        NOTE;

        /** Such as "Passed over". */
        public String title() {
            return name().charAt(0) + name().substring(1).replace('_', ' ').toLowerCase(Locale.ROOT);
        }
    }

    public Remark(Kind kind, String subject, String text) {
        this(kind, subject, text, List.of());
    }

    public static Remark note(String text) {
        return new Remark(Kind.NOTE, "", text);
    }

    public boolean doubt() {
        return kind != Kind.ERROR && kind != Kind.NOTE;
    }

    boolean fails(boolean strict) {
        return kind == Kind.ERROR || (strict && doubt());
    }

    /** Without its kind. */
    public String sentence() {
        return subject.isEmpty() ? text : subject + ": " + text;
    }

    /** Such as "Skipped crosstalk: no input is shorted". */
    public String line() {
        return kind.title() + (subject.isEmpty() ? ": " : " ") + sentence();
    }

    static ArrayNode toJson(List<Remark> remarks) {
        ArrayNode json = Json.object().arrayNode();
        remarks.forEach(each -> json.addObject()
                .put("kind", Names.of(each.kind))
                .put("subject", each.subject)
                .put("text", each.text));
        return json;
    }
}
