package myobench.system.recognizer.llgmn;

import java.util.Map;

/**
 * What a network makes of the latest envelopes.
 *
 * @param posteriors the probability of each gesture; they sum to one even at rest
 * @param contraction eq. 15: the activity above rest, as a share of the strongest in training
 * @param active whether the contraction reaches the threshold of eq. 17
 */
public record Reading(Map<String, Double> posteriors, double contraction, boolean active, boolean clicking) {}
