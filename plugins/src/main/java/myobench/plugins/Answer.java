package myobench.plugins;

import java.util.Map;

/**
 * What a user's recognizer says of one window.
 *
 * @param values of the targets, or how strongly each gesture is made
 */
record Answer(Map<String, Double> probabilities, Map<String, Double> values) {}
