package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.reports.Evidence;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.ModelCache;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.gestures.RecordedExperiment;
import myobench.scenarios.perturb.DataMeasures;
import myobench.scenarios.perturb.PerturbedData;
import myobench.scenarios.perturb.Reduction;
import myobench.scenarios.protocol.Protocol;
import myobench.scenarios.work.Workers;
import myobench.scoring.Check;
import myobench.scoring.Checks;
import myobench.scoring.Limit;
import myobench.signals.Layout;
import myobench.simulator.Store;
import org.jspecify.annotations.Nullable;

/** A system on recordings, which may first be perturbed, and then cut to fewer channels or a lower rate. */
public final class RecordedTestbed implements Testbed {
    /** Enough for every fold of several recognizers. */
    private static final int MODELS_KEPT = 256;

    /** A scenario's names for the channels and the rate hold too, so that one command serves people and their twins. */
    private record Options(
            @Key(fallback = "1", help = "Fixes every random choice.")
            long seed,

            @Key(fallback = "roles", help = "How trials are divided.")
            Protocol protocol,

            @Key(min = 0, max = 2000, help = "How early a gesture's own command may come.") @Nullable
            Double leadMs,

            Node system,
            Map<String, List<Check>> expect,
            Node channels,
            Node rateHz,
            Node electrodes,
            Node amplifier) {}

    private static final List<String> OWN_KEYS =
            List.of("seed", "protocol", "leadMs", "system", "expect", "channels", "rateHz", "electrodes", "amplifier");

    private final DataMeasures measures;
    private final String digest;
    private final PluginRegistry plugins;
    private final Node document;
    private final Options options;
    private final RecordedExperiment experiment;
    private final boolean byRoles;
    private final PerturbedData perturbed;
    private final Reduction reduction;

    /** A later setting wins. */
    public static RecordedTestbed of(Dataset data, PluginRegistry plugins, List<Node> settings) {
        String content = data.rows().toString() + Evidence.hashes(data.files()).values();
        return new RecordedTestbed(
                new DataMeasures(data),
                UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8)).toString(),
                plugins,
                settings.stream().reduce(Documents.settings(List.of()), Node::overlay));
    }

    private RecordedTestbed(DataMeasures measures, String digest, PluginRegistry plugins, Node document) {
        this.measures = measures;
        this.digest = digest;
        this.plugins = plugins;
        this.document = document;
        document.requireKeys(
                Stream.concat(OWN_KEYS.stream(), PerturbedData.KEYS.stream()).toList());
        options = Binder.bind(document.without(PerturbedData.KEYS), Options.class);
        Dataset data = measures.data();
        experiment = new RecordedExperiment(
                data,
                options.protocol,
                RecordedExperiment.system(options.system, data, options.protocol, plugins),
                options.seed,
                options.leadMs);
        // Otherwise the protocol says which rows are tested, or all are.
        byRoles = options.protocol == Protocol.ROLES && data.rows().stream().allMatch(row -> row.role() != null);
        perturbed = new PerturbedData(measures, document.without(OWN_KEYS), options.seed, byRoles);
        reduction = Reduction.read(
                either(options.channels, options.electrodes, "channels"),
                either(options.rateHz, options.amplifier, "rateHz"),
                layout());
    }

    @Override
    public String name() {
        return measures.data().name();
    }

    @Override
    public long seed() {
        return options.seed;
    }

    @Override
    public boolean hasRecognizer() {
        return true;
    }

    @Override
    public SystemUnderTest underTest() {
        return experiment.system();
    }

    @Override
    public PluginRegistry plugins() {
        return plugins;
    }

    @Override
    public List<String> expected() {
        return options.expect.entrySet().stream()
                .filter(each -> !each.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public Optional<Limit> limit(String measurement) {
        return Names.find(measurement, options.expect.keySet())
                .map(options.expect::get)
                .flatMap(checks -> checks.stream().filter(Check::plain).findFirst())
                .map(Check::limit);
    }

    @Override
    public Testbed with(List<Node> settings) {
        return new RecordedTestbed(measures, digest, plugins, settings.stream().reduce(document, Node::overlay));
    }

    @Override
    public Store newStore() {
        return new Store(MODELS_KEPT, false);
    }

    @Override
    public void check(Store store) {
        perturbed.check();
        reduction.apply(measures.data().rows().get(0)).recording().open().close();
        checks();
    }

    @Override
    public Outcome measure(Store store, Workers workers) {
        IdentityHashMap<Row, Row> originals = new IdentityHashMap<>();
        Dataset data = measures.data().withEach(row -> {
            Row changed = changed(row, row.role() == Role.CALIBRATE || (byRoles && row.role() == Role.TEST));
            originals.put(changed, row);
            return changed;
        });
        Findings findings = new RecordedExperiment(data, options.protocol, underTest(), seed(), options.leadMs)
                .evaluate(
                        new ModelCache(store),
                        workers,
                        false,
                        row -> changed(Objects.requireNonNull(originals.get(row)), true))
                .findings();
        return new Outcome(name(), seed(), "", "", findings).judged(checks(), experiment.skipped());
    }

    @Override
    public Object signalKey() {
        return seed();
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json = Json.document().put("data", name()).put("digest", digest);
        json.setAll((ObjectNode) document.without(List.of("system", "expect")).toJson());
        json.put("seed", seed()).put("protocol", Names.of(options.protocol));
        json.set("system", underTest().toJson());
        return json.set("expect", Checks.toJson(options.expect));
    }

    @Override
    public List<Path> recordings() {
        return measures.data().files();
    }

    @Override
    public List<Remark> remarks() {
        return measures.data().remarks();
    }

    /** Of the first recording, as it is on disk. */
    Layout layout() {
        return measures.extent(measures.data().rows().get(0).recording()).layout();
    }

    /** Of the gestures, as the geometric mean over subjects. */
    double signalRms() {
        return Math.exp(measures.data().distinct(Row::subject).stream()
                .mapToDouble(subject -> Math.log(measures.signalPower(subject)) / 2)
                .average()
                .orElseThrow());
    }

    boolean predictsTargets() {
        return underTest().predictsTargets(measures.data());
    }

    boolean sets(String key) {
        return !document.get(key).isBlank();
    }

    private Row changed(Row row, boolean forTest) {
        return reduction.apply(perturbed.row(row, forTest));
    }

    private Checks checks() {
        boolean confined =
                options.expect.values().stream().flatMap(List::stream).anyMatch(each -> each.during() != null);
        List<String> conditions = predictsTargets()
                ? experiment.conditions()
                : confined
                        ? measures.data()
                                .withEach(row -> changed(row, !byRoles || row.role() != Role.TRAIN))
                                .conditions()
                        : List.of();
        return Checks.read(document.get("expect"), experiment.metrics(), conditions);
    }

    private static Node either(Node own, Node section, String key) {
        section.requireKeys(List.of(key));
        if (!own.isBlank() && !section.get(key).isBlank()) {
            throw section.get(key).error("is another name for " + key + "; keep one");
        }
        return own.isBlank() ? section.get(key) : own;
    }
}
