package myobench.api;

import java.util.List;
import java.util.Map;

/** A gesture recognizer of your own. All that it learns must be in the text that {@link #train} returns. */
public interface Recognizer extends Algorithm {
    /** Learns from the trials, and returns the model in any form that {@link #start} can read. */
    String train(Setup setup, List<Trial> trials);

    /** Begins one signal. Filters and buffers belong in the stream that is returned. */
    Stream start(Setup setup, String model);

    /** True if it is finished: {@link #train} then gets no trials, and an answer outside the test's labels is simply wrong. */
    default boolean frozen() {
        return false;
    }

    /** One signal on its way through a model. */
    interface Stream {
        /**
         * Takes the samples since the last call: a whole window at first, then one step at a time.
         *
         * @return for the window that ends here, the probability of each label; none at all for "unsure"
         */
        Map<String, Double> next(double[][] samples);

        /** Called when the signal has come to its end. */
        default void end() {}
    }

    /** What is the same in training and in use. Only myobench implements it, and it may gain methods. */
    interface Setup {
        double rateHz();

        int channels();

        int windowSamples();

        int stepSamples();

        /** For every random choice, so that a run can be repeated; from 0 to 2^31 - 1. */
        int seed();

        /** The scenario's keys under {@code system.NAME.options}. */
        Map<String, String> options();
    }

    /** One training example. Only myobench implements it, and it may gain methods. */
    interface Trial {
        /** The label {@code rest} means no gesture. */
        String label();

        double[][] samples();

        /** The person who made it; empty if that is not stated. */
        default String subject() {
            return "";
        }

        /** Empty if it is not stated. */
        default String day() {
            return "";
        }

        /** Tells apart the trials of one subject, day and label. */
        default String repetition() {
            return "";
        }
    }
}
