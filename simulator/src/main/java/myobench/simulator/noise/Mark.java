package myobench.simulator.noise;

import java.util.Arrays;
import java.util.List;

/** A fault as the truth records it. Channels count from 1. */
public record Mark(String kind, List<Integer> channels, double startS, double endS) {
    /** The numbers of channels that were counted from 0. */
    public static List<Integer> numbers(int[] channels) {
        return Arrays.stream(channels).mapToObj(channel -> channel + 1).toList();
    }
}
