package myobench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Keys;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.features.Step;
import myobench.hardware.amplifier.Device;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.ControllerBench;
import myobench.scenarios.Library;
import myobench.scenarios.Scenario;
import myobench.scenarios.protocol.Protocol;
import myobench.scoring.metrics.Metrics;
import myobench.signals.format.Recordings;
import myobench.simulator.body.Limb;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "Show what is built in.", footer = "%nExample: myobench list recognizers")
final class ListCommand implements Callable<Integer> {
    private static final String KEYS = "keys";

    @Parameters(
            arity = "0..1",
            paramLabel = "TOPIC",
            description =
                    "One topic, such as recognizers. Long ones are shown only when named: keys, bench-keys, muscles, gestures.")
    @Nullable
    String topic;

    @Option(names = "--markdown", description = "Print tables as the manual has them.")
    boolean markdown;

    @Mixin
    Output output = new Output();

    /** {@code more} are further fields of its JSON. */
    private record Entry(String name, String summary, Map<String, ?> more) {
        Entry(String name, String summary) {
            this(name, summary, Map.of());
        }
    }

    @Override
    public Integer call() {
        Map<String, Supplier<Stream<Entry>>> topics = topics();
        if (topic != null) {
            topics.keySet().retainAll(List.of(Names.require("topic", topic, topics.keySet())));
        } else if (!output.json) {
            topics.keySet().removeAll(List.of("bench-keys", "muscles", "gestures", KEYS));
        }
        ObjectNode document = Json.document();
        List<String> sections = new ArrayList<>();
        topics.forEach((name, entries) -> {
            ArrayNode listed = document.putArray(name);
            TextTable table = new TextTable("  ");
            entries.get().forEach(entry -> {
                ObjectNode json = listed.addObject().put("name", entry.name()).put("summary", entry.summary());
                new TreeMap<>(entry.more).forEach((key, value) -> json.set(key, Json.tree(value)));
                table.add(entry.name(), entry.summary());
            });
            sections.add(markdown ? markdown(name, entries.get().toList()) : name + "\n" + table.text());
        });
        output.print(document, String.join("\n", sections));
        return Status.DONE;
    }

    private static String markdown(String topic, List<Entry> entries) {
        if (topic.equals("measurements")) {
            return MeasurementsPage.markdown();
        }
        if (topic.equals(KEYS)) {
            Map<String, String> meanings = new LinkedHashMap<>();
            entries.forEach(entry -> meanings.put(entry.name(), entry.summary()));
            return KeysPage.markdown(meanings);
        }
        String heading = "# " + Character.toUpperCase(topic.charAt(0)) + topic.substring(1) + "\n\nAs `myobench list "
                + topic + "` prints them.\n\n";
        return entries.stream().allMatch(entry -> entry.summary().isEmpty())
                ? entries.stream().map(entry -> "- " + entry.name() + "\n").collect(Collectors.joining("", heading, ""))
                : entries.stream()
                        .map(entry ->
                                "| `" + entry.name() + "` | " + entry.summary().replace("|", "\\|") + " |\n")
                        .collect(Collectors.joining("", heading + "| Name | Meaning |\n|---|---|\n", ""));
    }

    private Map<String, Supplier<Stream<Entry>>> topics() {
        Map<String, Supplier<Stream<Entry>>> topics = new LinkedHashMap<>();
        topics.put(
                "scenarios",
                () -> Library.NAMES.stream()
                        .map(name -> new Entry(
                                name,
                                String.valueOf(Scenario.load(name).heading().description()))));
        topics.put(
                "recognizers",
                () -> output.plugins().recognizers().all().stream()
                        .map(each -> new Entry(each.name(), each.summary())));
        topics.put(
                "methods",
                () -> output.plugins().decomposers().all().stream()
                        .map(each -> new Entry(each.name(), each.summary())));
        topics.put(
                "protocols", () -> Stream.of(Protocol.values()).map(each -> new Entry(Names.of(each), each.summary())));
        topics.put("measurements", ListCommand::measurements);
        topics.put(
                "formats",
                () -> Recordings.formatNames().stream()
                        .map(name -> new Entry(name, Recordings.format(name).summary())));
        topics.put("steps", () -> Step.all().stream().map(step -> new Entry(step.example(), "")));
        topics.put("devices", () -> Device.all().stream().map(each -> new Entry(each.name(), each.summary())));
        topics.put(
                "benches",
                () -> Stream.concat(
                        Bench.NAMES.stream()
                                .map(name -> new Entry(name, Bench.load(name).summary())),
                        Stream.of(new Entry(ControllerBench.EMULATED, ControllerBench.SUMMARY))));
        topics.put(
                "bench-keys",
                () -> Stream.concat(
                                Keys.of(Bench.class, "").stream(),
                                Device.all().stream().flatMap(each -> Keys.of(each.options(), "amplifier").stream()))
                        .distinct()
                        .map(key -> new Entry(key.key(), key.sentence())));
        topics.put("muscles", ListCommand::muscles);
        topics.put("gestures", ListCommand::gestures);
        topics.put(
                KEYS, () -> Scenario.keys(output.plugins()).stream().map(key -> new Entry(key.key(), key.sentence())));
        return topics;
    }

    private static Stream<Entry> measurements() {
        return Metrics.all().stream()
                .map(each -> new Entry(
                        each.name(),
                        each.summary(),
                        Map.of(
                                "definition",
                                each.definition(),
                                "unit",
                                each.unit().symbol(),
                                "better",
                                each.better().key(),
                                "statistic",
                                each.statistic().summary())));
    }

    private static Stream<Entry> muscles() {
        return Stream.of(Limb.values())
                .flatMap(limb -> limb.defaults().get("muscles").entries().keySet().stream()
                        .map(name -> new Entry(name, Names.of(limb))));
    }

    private static Stream<Entry> gestures() {
        return Stream.of(Limb.values())
                .flatMap(limb -> limb.defaults().get("gestures").entries().entrySet().stream()
                        .map(each -> gesture(
                                each.getKey(), Names.of(limb), each.getValue().get("muscles"))));
    }

    /** With each muscle's share of the effort, the strongest first. */
    private static Entry gesture(String name, String limb, Node muscles) {
        Map<String, Double> shares = new LinkedHashMap<>();
        muscles.entries().entrySet().stream()
                .map(each -> Map.entry(
                        each.getKey(), Double.parseDouble(each.getValue().text())))
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(each -> shares.put(each.getKey(), each.getValue()));
        String listed = shares.entrySet().stream()
                .map(each -> each.getKey() + " " + Numbers.plain(each.getValue()))
                .collect(Collectors.joining(", "));
        return new Entry(name, limb + ": " + listed, Map.of("limb", limb, "muscles", shares));
    }
}
