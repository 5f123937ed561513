package myobench.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.features.FeatureFile;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.Folder;
import myobench.scenarios.Library;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.gate.StoredResult;
import myobench.scenarios.work.Workers;

/** All that one {@code run} was asked for. Everything is checked first, and a broken scenario loses no other's result. */
final class Suite {
    /** A tag in an expression, with the word that may negate it. */
    private static final Pattern TAG = Pattern.compile("(\\bnot\\s+)?(@[^\\s()]+)");

    /** An outcome for each scenario, broken or not, and what went wrong with the broken ones. */
    record Results(List<Outcome> outcomes, List<Double> durationsS, List<RuntimeException> failures) {}

    private record Job(String name, String command, List<String> requirements, Function<Workers, Outcome> work) {}

    private final String tags;
    private final ScenarioOptions options;
    private final PluginRegistry plugins;
    private final Queue<Job> jobs = new ArrayDeque<>();
    private final List<RuntimeException> mistakes = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Set<String> knownTags = new TreeSet<>();
    private final List<String> names;

    Suite(List<String> arguments, String tags, ScenarioOptions options, PluginRegistry plugins) {
        this.tags = tags;
        this.options = options;
        this.plugins = plugins;
        for (String argument : arguments) {
            // A mistyped name is a mistake in the command, and not in a scenario.
            if (Names.find(argument, Library.NAMES).isEmpty() && !Files.exists(Path.of(argument))) {
                throw Library.isFeature(argument) || argument.matches(".*[./].*")
                        ? new BadInputException(argument + ": no such file")
                        : new BadInputException("unknown scenario " + argument + Names.hint(argument, Library.NAMES));
            }
            attempt(argument, List::of, () -> {
                Folder folder = Folder.expand(argument);
                remarks.addAll(folder.passedOver());
                folder.sources()
                        .forEach(source -> attempt(
                                source,
                                () -> Library.requirements(source),
                                () -> add(source, source.equals(argument))));
            });
        }
        TAG.matcher(tags)
                .results()
                .filter(tag -> tag.group(1) == null && !knownTags.contains(tag.group(2)))
                .forEach(tag -> remarks.add(new Remark(
                        Remark.Kind.PASSED_OVER,
                        tag.group(2),
                        "No scenario has this tag"
                                + (knownTags.isEmpty() ? "." : Names.hint(tag.group(2), knownTags)))));
        names = jobs.stream().map(Job::name).toList();
    }

    /** Refuses a run in which nothing can be run. */
    void requireAny() {
        if (jobs.size() == mistakes.size()) {
            throw mistakes.isEmpty()
                    ? new BadInputException("nothing to run: no scenario in a feature "
                            + (tags.isBlank() ? "has any steps" : "matches --tags " + tags))
                    : mistakes.get(0);
        }
    }

    List<String> names() {
        return names;
    }

    /** What is not run, though it may be meant to. */
    List<Remark> remarks() {
        return remarks;
    }

    /** Those that the scenarios are read from, and that they read. */
    List<Path> files() {
        return files.stream().filter(Files::exists).toList();
    }

    /** Each job is let go once it is done, with its signals. If none gives a result, the first failure is thrown. */
    Results run(Workers workers) {
        Results results = new Results(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Job job = jobs.poll(); job != null; job = jobs.poll()) {
            long startNs = System.nanoTime();
            try {
                results.outcomes.add(job.work.apply(workers));
            } catch (RuntimeException e) {
                results.failures.add(e);
                results.outcomes.add(Outcome.error(job.name, job.command, Failures.message(e), job.requirements));
            }
            results.durationsS.add((System.nanoTime() - startNs) / 1e9);
        }
        if (results.failures.size() == results.outcomes.size()) {
            throw results.failures.get(0);
        }
        return results;
    }

    /** {@code named} says that the user gave this very source, and not its folder. */
    private void add(String source, boolean named) {
        if (Library.isFeature(source)) {
            addFeature(source);
        } else if (!tags.isBlank()) {
            remarks.add(new Remark(
                    named ? Remark.Kind.PASSED_OVER : Remark.Kind.NOTE,
                    source,
                    "It is not run, as --tags chooses only among features."));
        } else if (StoredResult.isOne(source)) {
            StoredResult stored = StoredResult.read(Path.of(source));
            files.add(stored.file());
            for (JsonNode outcome : stored.outcomes()) {
                attempt(
                        outcome.path("name").asText(),
                        List::of,
                        () -> addScenario(
                                source,
                                stored.scenario(outcome, plugins, options.settings()),
                                stored.outcomes().size() == 1,
                                StoredResult.unrepeatable(outcome)));
            }
        } else {
            addScenario(source, options.load(source), true, List.of());
            files.addAll(Library.files(source));
        }
    }

    private void addFeature(String source) {
        Path file = Path.of(source);
        files.add(file);
        List<FeatureFile.Case> cases = FeatureFile.read(file, tags, plugins, options.settings());
        knownTags.addAll(FeatureFile.tags(file));
        if (cases.isEmpty() && tags.isBlank()) {
            remarks.add(new Remark(Remark.Kind.PASSED_OVER, source, "It has no scenario."));
        }
        String command = options.reproduction(source, tags.isBlank() ? List.of() : List.of("--tags", tags));
        for (FeatureFile.Case each : cases) {
            attempt(each.name(), each::requirements, () -> {
                files.addAll(each.checked().plan().files());
                jobs.add(new Job(each.name(), command, each.requirements(), workers -> each.run(command, workers)));
            });
        }
    }

    private void addScenario(String source, Scenario scenario, boolean alone, List<Remark> own) {
        Runner runner = new Runner(scenario);
        String command = options.reproduction(
                source, options.seed == null && alone ? List.of("--seed", Long.toString(scenario.seed())) : List.of());
        files.addAll(runner.files());
        jobs.add(new Job(
                scenario.name(),
                command,
                runner.requirements(),
                workers -> runner.run(command, workers).with(own)));
    }

    /** Plans something. If that fails, the failure becomes a job of its own. */
    private void attempt(String name, Supplier<List<String>> requirements, Runnable planning) {
        try {
            planning.run();
        } catch (BadInputException e) {
            mistakes.add(e);
            jobs.add(new Job(name, "", requirements.get(), workers -> {
                throw e;
            }));
        }
    }
}
