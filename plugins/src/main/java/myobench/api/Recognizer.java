package myobench.api;

import java.util.List;
import java.util.Map;

/**
 * A recognizer of your own, of gestures or of continuous {@linkplain Setup#targets targets}. All that it learns must be
 * in the text that {@link #train} returns.
 */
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
         * @return for the window that ends here, the probability of each label, or none at all for "unsure"; where there
         *     are targets, the value of each
         */
        Map<String, Double> next(double[][] samples);

        /**
         * Beside the probabilities that {@link #next} has just returned: how strongly each gesture is made, where 1 is as in
         * training. They steer a pointer in closed loop, which otherwise moves at a fixed speed.
         */
        default Map<String, Double> values() {
            return Map.of();
        }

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

        /** The names of the continuous values to predict; none where the trials have labels. */
        default List<String> targets() {
            return List.of();
        }
    }

    /** One training example. Only myobench implements it, and it may gain methods. */
    interface Trial {
        /** The label {@code rest} means no gesture. It is empty where there are targets. */
        String label();

        double[][] samples();

        /** A row for each sample, with a value for each of {@link Setup#targets}; no rows where there are none. */
        default double[][] targets() {
            return new double[0][];
        }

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
