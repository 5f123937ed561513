package myobench.scenarios;

import java.util.List;
import java.util.Map;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Node;
import myobench.scoring.Check;
import org.jspecify.annotations.Nullable;

/** The keys of a scenario that hold for all of its recordings. */
public record Heading(
        @Key(fallback = "1", min = 1, max = 1, help = "The version of the scenario format.")
        int format,

        @Key(help = "A built-in name or a file, whose keys this scenario starts from. Not for --set.") @Nullable
        String base,

        @Key(help = "The name in reports. Default: the file's.") @Nullable
        String name,

        @Key(help = "A sentence or two for reports.") @Nullable
        String description,

        @Key(fallback = "1", help = "Fixes every random choice.")
        long seed,

        @Key(
                fallback = "1",
                min = 1,
                max = 1000,
                help =
                        "Virtual people, each with an anatomy and habits of their own. With people, the default is their number.")
        int subjects,

        @Key(
                fallback = "1",
                min = 1,
                max = 100,
                help = "Days in a row that are pooled for training; also for testing, unless test.day is given.")
        int days,

        @Key(help = "Any of the keys from day to faults, for the test recordings alone.")
        Node test,

        @Key(
                help =
                        "People by name, who are the first subjects. Each has keys of their own from day to faults, and test.")
        Map<String, Node> people,

        @Key(help = "Keys laid over the people, each in turn, to make the subjects beyond them.")
        Node newPeople,

        @Key(help = "A limit on a measurement, or a list of them; null removes them.")
        Map<String, List<Check>> expect) {
    public Heading {
        if (base != null) {
            throw new BadKeyException("base", "works only in a file; name that scenario itself instead");
        }
    }
}
