package myobench.features;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.core.backend.TypeResolver;
import io.cucumber.datatable.DataTable;
import java.lang.reflect.Type;
import java.net.URI;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives Cucumber our steps, which are data and not annotated methods, so that they can be listed and suggested. */
record StepBackend(Supplier<Plan> plan) implements Backend, Snippet {
    @Override
    public void loadGlue(Glue glue, List<URI> paths) {
        Step.all().forEach(step -> glue.addStepDefinition(new Definition(step, plan)));
    }

    @Override
    public void buildWorld() {}

    @Override
    public void disposeWorld() {}

    /** Users write no step definitions, so the snippets for them are empty. */
    @Override
    public Snippet getSnippet() {
        return this;
    }

    @Override
    public MessageFormat template() {
        return new MessageFormat("", Locale.ROOT);
    }

    @Override
    public String tableHint() {
        return "";
    }

    @Override
    public String arguments(Map<String, Type> arguments) {
        return "";
    }

    @Override
    public String escapePattern(String pattern) {
        return pattern;
    }

    private record Definition(Step step, Supplier<Plan> plan) implements StepDefinition {
        @Override
        public void execute(@Nullable Object[] arguments) {
            List<String> words = new ArrayList<>();
            List<List<String>> rows = new ArrayList<>();
            for (Object argument : arguments) {
                if (argument instanceof DataTable table) {
                    table.cells()
                            .forEach(row -> rows.add(row.stream()
                                    .map(cell -> Objects.toString(cell, ""))
                                    .toList()));
                } else {
                    words.add(Objects.toString(argument, ""));
                }
            }
            step.action().accept(plan.get(), words, rows);
        }

        @Override
        public List<ParameterInfo> parameterInfos() {
            int groups = Pattern.compile(step.expression()).matcher("").groupCount();
            List<ParameterInfo> parameters = new ArrayList<>(Collections.nCopies(groups, new Parameter(String.class)));
            if (step.takesTable()) {
                parameters.add(new Parameter(DataTable.class));
            }
            return parameters;
        }

        @Override
        public String getPattern() {
            return step.expression();
        }

        @Override
        public boolean isDefinedAt(StackTraceElement element) {
            return false;
        }

        @Override
        public String getLocation() {
            return step.example();
        }
    }

    private record Parameter(Type type) implements ParameterInfo {
        @Override
        public Type getType() {
            return type;
        }

        @Override
        public boolean isTransposed() {
            return false;
        }

        @Override
        public TypeResolver getTypeResolver() {
            return () -> type;
        }
    }
}
