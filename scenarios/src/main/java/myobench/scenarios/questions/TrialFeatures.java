package myobench.scenarios.questions;

import java.util.List;
import java.util.Map;

/**
 * What is kept of one trial.
 *
 * @param vectors one for each window, for the feature sets that the layout allows
 * @param logRms the mean over channels
 * @param whiteness of a rest trial; NaN for a gesture, or if every channel is flat
 */
record TrialFeatures(String label, Map<FeatureSet, List<double[]>> vectors, double logRms, double whiteness) {
    List<double[]> vectors(FeatureSet set) {
        return vectors.getOrDefault(set, List.of());
    }
}
