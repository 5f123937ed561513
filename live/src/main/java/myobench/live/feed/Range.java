package myobench.live.feed;

/** What a channel's converter can deliver, in the channel's unit. {@code step} is the worth of one count. */
public record Range(double lowest, double highest, double step) {}
