package myobench.features;

import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.resource.Resource;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.TextFiles;
import myobench.reports.Outcome;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Has Cucumber go through a feature file, and collects the plan of each scenario in it. */
public final class FeatureFile {
    private static final Pattern SYNTAX_ERROR = Pattern.compile("\\((\\d+):\\d+\\): (.*)");

    /** A tag is a requirement's id if it begins with REQ-, or with a capital and holds a digit. */
    private static final String REQUIREMENT_TAG = "@((?i:req)[-_:.].+|\\p{Lu}.*\\d.*)";

    /** One scenario, or one row of an outline. {@code mistakes} are what is wrong in its steps. */
    public record Case(
            String name,
            int line,
            String steps,
            List<String> requirements,
            Plan plan,
            List<RuntimeException> mistakes) {
        /** Throws its first mistake, if it has any. */
        public Case checked() {
            if (!mistakes.isEmpty()) {
                throw mistakes.get(0);
            }
            return this;
        }

        public Outcome run(String command, Workers workers) {
            return checked().plan.carryOut(name, steps, requirements, command, workers);
        }
    }

    private static final int KEPT = 40;

    private final Store store = new Store(KEPT, true);
    private final Path file;
    private final PluginRegistry plugins;
    private final List<String> overrides;
    private final List<Case> cases = new ArrayList<>();

    private FeatureFile(Path file, PluginRegistry plugins, List<String> overrides) {
        this.plugins = plugins;
        this.file = file;
        this.overrides = overrides;
    }

    /**
     * Checks every step, and does none of the work.
     *
     * @param tags a tag expression such as {@code @smoke and not @slow}; empty for all scenarios
     * @param overrides settings that win over the feature's own
     */
    public static List<Case> read(Path file, String tags, PluginRegistry plugins, List<String> overrides) {
        return new FeatureFile(file, plugins, overrides).read(tags);
    }

    /** The tags of all the scenarios in a file. */
    public static Set<String> tags(Path file) {
        return parse(file, text(file)).getPickles().stream()
                .flatMap(pickle -> pickle.getTags().stream())
                .collect(Collectors.toSet());
    }

    /** Word processors curl quotes, and put hard spaces before units. */
    private static String text(Path file) {
        return TextFiles.readShort(file)
                .replaceAll("[\u201c\u201d\u201e]", "\"")
                .replaceAll("[ \u00a0\u202f\t]+", " ")
                .replaceAll("\r\n?", "\n");
    }

    private List<Case> read(String tags) {
        RuntimeOptionsBuilder options = new RuntimeOptionsBuilder();
        try {
            options.addTagFilter(TagExpressionParser.parse(tags));
        } catch (TagExpressionException e) {
            throw new BadInputException(
                    "--tags " + tags + ": expected an expression such as '@smoke and not @slow'", e);
        }
        String text = text(file);
        Feature feature = parse(file, text);
        requireNoIdleStep(text, feature);
        ConcurrentEventListener listener = (EventPublisher events) -> {
            events.registerHandlerFor(TestCaseStarted.class, event -> begin(feature, event.getTestCase()));
            events.registerHandlerFor(TestStepFinished.class, this::finish);
        };
        io.cucumber.core.runtime.Runtime.builder()
                .withRuntimeOptions(options.build())
                .withFeatureSupplier(() -> List.of(feature))
                .withBackendSupplier(() -> List.of(
                        new StepBackend(() -> cases.get(cases.size() - 1).plan())))
                .withAdditionalPlugins(listener)
                .build()
                .run();

        for (Case each : cases) {
            try {
                each.plan().requireChecks();
            } catch (BadInputException e) {
                each.mistakes.add(new BadInputException(file + ":" + each.line() + ": " + e.getMessage(), e));
            }
        }
        return List.copyOf(cases);
    }

    private static Feature parse(Path file, String text) {
        try {
            return new FeatureParser(UUID::randomUUID)
                    .parseResource(new Resource() {
                        @Override
                        public URI getUri() {
                            return file.toAbsolutePath().toUri();
                        }

                        @Override
                        public InputStream getInputStream() {
                            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
                        }
                    })
                    .orElseThrow(() -> new BadInputException(
                            file + ": has nothing to run; expected Feature: and a Scenario: under it"));
        } catch (FeatureParserException e) {
            Matcher error = SYNTAX_ERROR.matcher(String.valueOf(e.getMessage()));
            throw new BadInputException(
                    error.find()
                            ? file + ":" + error.group(1) + ": not valid Gherkin: "
                                    + error.group(2).replace("#", "")
                            : file + ": not valid Gherkin",
                    e);
        }
    }

    /** Under a heading, Gherkin takes any line without a proper keyword for description, and would skip it in silence. */
    private void requireNoIdleStep(String text, Feature feature) {
        Set<Integer> used = feature.getPickles().stream()
                .flatMap(pickle -> pickle.getSteps().stream())
                .map(step -> step.getLine())
                .collect(Collectors.toSet());
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!used.contains(i + 1) && looksLikeStep(lines.get(i))) {
                throw new BadInputException(
                        file + ":" + (i + 1) + ": \"" + lines.get(i) + "\" would never run; a step begins"
                                + " with Given, When, Then or And under a Scenario:, an outline needs rows, and a comment begins with #");
            }
        }
    }

    private static boolean looksLikeStep(String line) {
        String sentence = line.replaceFirst("^\\p{L}+ ", "");
        return line.matches("(?i)(given|when|then|and|but) .*<.+>.*")
                || Step.all().stream()
                        .anyMatch(step -> sentence.matches(step.expression()) || line.matches(step.expression()));
    }

    /** Rows of an outline share a name, so each after the first is numbered. */
    private void begin(Feature feature, TestCase scenario) {
        String plain = feature.getName().map(name -> name + ": ").orElse("") + scenario.getName();
        long alike = cases.stream()
                .filter(each -> each.name().equals(plain) || each.name().startsWith(plain + " #"))
                .count();
        String steps = scenario.getTestSteps().stream()
                .flatMap(step ->
                        step instanceof PickleStepTestStep written ? Stream.of(written.getStep()) : Stream.empty())
                .map(step -> step.getKeyword() + step.getText())
                .collect(Collectors.joining(". ", "", "."));
        cases.add(new Case(
                alike == 0 ? plain : plain + " #" + (alike + 1),
                scenario.getLocation().getLine(),
                steps,
                scenario.getTags().stream()
                        .filter(tag -> tag.matches(REQUIREMENT_TAG))
                        .map(tag -> tag.substring(1))
                        .distinct()
                        .toList(),
                new Plan(file, overrides, plugins, store),
                new ArrayList<>()));
    }

    private void finish(TestStepFinished event) {
        Status status = event.getResult().getStatus();
        if (status == Status.PASSED
                || status == Status.SKIPPED
                || !(event.getTestStep() instanceof PickleStepTestStep step)) {
            return;
        }
        List<RuntimeException> failures = cases.get(cases.size() - 1).mistakes;
        String place = file + ":" + step.getStep().getLine() + ": ";
        String text = step.getStep().getText();
        Throwable error = event.getResult().getError();
        if (error instanceof BadInputException refused) {
            failures.add(new BadInputException(
                    place + String.valueOf(refused.getMessage()).replace("--set ", ""), refused));
        } else if (error instanceof RuntimeException bug
                && !bug.getClass().getName().startsWith("io.cucumber.")) {
            failures.add(bug);
        } else if (status == Status.FAILED) {
            failures.add(
                    new BadInputException(
                            place + "the step \"" + text + "\" "
                                    + (step.getStep().getArgument() == null
                                            ? "needs a table below it"
                                            : "cannot take what is below it; a table goes under: And these settings:, or: And this script:")));
        } else {
            failures.add(
                    new BadInputException(place + "unknown step \"" + text + "\"; the nearest is: " + nearest(text)));
        }
    }

    private static String nearest(String text) {
        return Step.all().stream()
                .map(Step::example)
                .min(Comparator.comparingDouble(example -> {
                    String sentence =
                            example.substring(example.indexOf(' ') + 1).replaceAll(" \\(.*", "");
                    return LevenshteinDistance.getDefaultInstance().apply(text, sentence)
                            / (double) Math.max(text.length(), sentence.length());
                }))
                .orElseThrow();
    }
}
