package myobench.system.recognizer.eeg;

import myobench.system.recognizer.BuiltInRecognizer;

/** A recognizer that needs channels of EEG. */
abstract class EegRecognizer extends BuiltInRecognizer {
    EegRecognizer(String name, String summary, Class<?> optionsType, Class<?> classifierType) {
        super(name, summary, optionsType, classifierType);
    }

    @Override
    public boolean needsEeg() {
        return true;
    }
}
