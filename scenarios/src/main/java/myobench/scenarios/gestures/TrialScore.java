package myobench.scenarios.gestures;

import java.util.SortedMap;

/** One test trial: its true label, the answer for it as a whole, and how many of its windows got each label. */
record TrialScore(String label, String answer, SortedMap<String, Integer> votes) {
    boolean right() {
        return answer.equals(label);
    }

    int windows() {
        return votes.values().stream().mapToInt(Integer::intValue).sum();
    }

    int rightWindows() {
        return votes.getOrDefault(label, 0);
    }
}
