package myobench.signals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What is known of a signal besides its samples: a name and a unit for each channel, empty where there is none. */
public record Description(List<String> names, List<String> units) {
    public static final String MICROVOLTS = "uV";

    public Description {
        names = List.copyOf(names);
        units = List.copyOf(units);
    }

    public static Description blank(int channels) {
        return of(Collections.nCopies(channels, ""), "");
    }

    /** Channels that share a unit. */
    public static Description of(List<String> names, String unit) {
        return new Description(names, Collections.nCopies(names.size(), unit));
    }

    /** Of the chosen channels, which count from 0. */
    public Description select(int[] channels) {
        return new Description(
                Arrays.stream(channels).mapToObj(names::get).toList(),
                Arrays.stream(channels).mapToObj(units::get).toList());
    }

    public boolean isNamed() {
        return names.stream().anyMatch(name -> !name.isEmpty());
    }

    /** A channel's name, or else its number from 1. */
    public String label(int channel) {
        return names.get(channel).isEmpty() ? Integer.toString(channel + 1) : names.get(channel);
    }
}
