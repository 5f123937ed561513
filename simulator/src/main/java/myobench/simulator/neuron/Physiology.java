package myobench.simulator.neuron;

import myobench.documents.Key;

/** How motor neurons and fibres behave. */
public record Physiology(
        @Key(
                fallback = "0.16",
                min = 0,
                max = 0.4,
                help = "Standard deviation of a unit's firing intervals over their mean.")
        double intervalCv,

        @Key(
                fallback = "0.03",
                min = 0,
                max = 0.5,
                help = "Slow fluctuation of the drive that a muscle's units share, over that drive.")
        double commonDrive,

        @Key(
                fallback = "0.03",
                min = 0,
                max = 0.5,
                help = "Share of firings that an input common to the muscle sets off.")
        double synchrony,

        Tremor tremor,
        Fatigue fatigue) {
    /** A rhythm in the drive to every muscle. */
    public record Tremor(
            @Key(fallback = "0", min = 0, max = 1, help = "Amplitude of the tremor, over the drive.")
            double depth,

            @Key(fallback = "8", min = 1, max = 20, help = "Frequency of the tremor.")
            double frequencyHz) {}

    /** Slowing of conduction, and the weaker twitches that go with it. */
    public record Fatigue(
            @Key(
                    fallback = "0",
                    min = 0,
                    max = MOST_SLOWING,
                    help = "Share of conduction velocity already lost when a recording starts.")
            double slowing,

            @Key(
                    fallback = "0",
                    min = 0,
                    max = 10,
                    help = "Further share lost in a minute at maximal force, at first; about 0.3 in people.")
            double slowingPerMin,

            @Key(fallback = "120", min = 1, max = 10_000, help = "Time constant of recovery in a relaxed muscle.")
            double recoveryS,

            @Key(
                    fallback = "0.8",
                    min = 0,
                    max = 1.5,
                    help =
                            "Share of twitch force lost for each share of velocity lost. The subject drives harder to make up for it.")
            double weakening) {
        static final double MOST_SLOWING = 0.5;

        /** Above this share of maximal force a muscle squeezes its own blood supply, and does not recover. */
        private static final double RECOVERS_BELOW = 0.1;

        /** The share of their force that twitches keep at a slowing. */
        double strength(double now) {
            return 1 - weakening * now;
        }

        double after(double now, double force, double stepS) {
            double loss = slowingPerMin / 60 * force * (1 - now / MOST_SLOWING);
            return now + stepS * (loss - (force < RECOVERS_BELOW ? (now - slowing) / recoveryS : 0));
        }
    }
}
