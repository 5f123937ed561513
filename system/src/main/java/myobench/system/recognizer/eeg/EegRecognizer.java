package myobench.system.recognizer.eeg;

import java.util.Optional;
import myobench.system.Classifier;
import myobench.system.Recognizer;

/** The name, summary and types of a recognizer of EEG. */
abstract class EegRecognizer implements Recognizer {
    private final String name;
    private final String summary;
    private final Class<?> optionsType;
    private final Class<? extends Classifier> classifierType;

    EegRecognizer(String name, String summary, Class<?> optionsType, Class<? extends Classifier> classifierType) {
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
    public boolean needsEeg() {
        return true;
    }

    @Override
    public Optional<Class<?>> optionsType() {
        return Optional.of(optionsType);
    }

    @Override
    public Class<? extends Classifier> classifierType() {
        return classifierType;
    }
}
