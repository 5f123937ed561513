package myobench.scenarios.gestures;

import java.util.SortedMap;
import myobench.system.Decision;

/** One test trial: its true label, the answer for it as a whole, and how many of its windows got each label. */
record TrialScore(String label, String answer, SortedMap<String, Integer> votes) {
    boolean right() {
        return answer.equals(label);
    }

    int windows() {
        return votes.values().stream().mapToInt(Integer::intValue).sum();
    }

    int rejectedWindows() {
        return votes.getOrDefault(Decision.UNDECIDED, 0);
    }

    int rightWindows() {
        return votes.getOrDefault(label, 0);
    }
}
