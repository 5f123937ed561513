package myobench.system.recognizer;

import java.util.Optional;
import myobench.system.Recognizer;
import org.jspecify.annotations.Nullable;

/** Holds the name, the summary and the record types of a recognizer, which then only has to train. */
public abstract class BuiltInRecognizer implements Recognizer {
    private final String name;
    private final String summary;
    private final @Nullable Class<?> optionsType;
    private final Class<?> classifierType;

    /** {@code optionsType} is null for a recognizer without options. */
    protected BuiltInRecognizer(String name, String summary, @Nullable Class<?> optionsType, Class<?> classifierType) {
        this.name = name;
        this.summary = summary;
        this.optionsType = optionsType;
        this.classifierType = classifierType;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public Optional<Class<?>> optionsType() {
        return Optional.ofNullable(optionsType);
    }

    @Override
    public Class<?> classifierType() {
        return classifierType;
    }
}
