package myobench.simulator.noise;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.List;

/** A fault as the truth records it. Channels count from 1. An {@code episode} is a planned fault that comes and goes. */
public record Mark(String kind, List<Integer> channels, double startS, double endS, boolean episode) {
    /** The numbers of channels that were counted from 0. */
    public static List<Integer> numbers(int[] channels) {
        return Arrays.stream(channels).mapToObj(channel -> channel + 1).toList();
    }

    /** The kind, under the name that the truth's other spans use. */
    @JsonProperty
    public String label() {
        return kind;
    }
}
