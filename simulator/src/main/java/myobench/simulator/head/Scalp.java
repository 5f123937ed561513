package myobench.simulator.head;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.simulator.noise.PinkNoise;

/** One pass from the hands' intent to the voltages on the scalp. */
public final class Scalp {
    private static final double FOLLOW_S = 0.2;
    private static final double RECOVER_S = 1;
    private static final double SAME_SIDE_SHARE = 0.2;
    private static final double IMAGINED_SHARE = 0.7;

    /** Beta against mu: its amplitude, and its drop. */
    private static final double BETA_SIZE = 0.5;

    private static final double BETA_DROP_SHARE = 0.75;
    private static final double MU_REBOUND = 0.3;
    private static final double BETA_REBOUND = 1.5;
    private static final double BLINK_S = 0.35;
    private static final double BLINK_UV = 150;

    private final Brain brain;
    private final Head head;
    private final Hands hands;
    private final double rateHz;
    private final boolean clean;
    private final PinkNoise background;
    private final double backgroundScale;
    private final Resonance[] mu = new Resonance[2];
    private final Resonance[] beta = new Resonance[2];
    private final Resonance[] alpha = new Resonance[2];
    private final Resonance[] muscles = new Resonance[4];
    private final double[] active = new double[2];
    private final double[] lingering = new double[2];
    private final Draws blinks;
    private final List<Segment> blinked = new ArrayList<>();
    private double blinkS;
    private long sample;

    /** {@code rateHz} is by true time. A {@code clean} signal has the brain alone, with no blinks or muscles. */
    public Scalp(Brain brain, Hands hands, double rateHz, boolean clean, Seed seed) {
        this.brain = brain;
        this.head = brain.head;
        this.hands = hands;
        this.rateHz = rateHz;
        this.clean = clean;
        background = new PinkNoise(new Layout(rateHz, brain.background.length), seed.child("background"));
        backgroundScale = 1 / Math.sqrt(background.share(1 / rateHz, 40 / rateHz));
        Arrays.setAll(
                mu, i -> new Resonance(brain.muHz(), 2, rateHz, seed.child("mu").child(i)));
        Arrays.setAll(
                beta,
                i -> new Resonance(
                        2 * brain.muHz(), 7, rateHz, seed.child("beta").child(i)));
        Arrays.setAll(
                alpha,
                i -> new Resonance(
                        brain.alphaHz, 1.5, rateHz, seed.child("alpha").child(i)));
        double muscleHz = Math.min(70, 0.3 * rateHz);
        Arrays.setAll(
                muscles,
                i -> new Resonance(
                        muscleHz, muscleHz, rateHz, seed.child("muscle").child(i)));
        blinks = seed.child("blinks").draws();
        blinkS = pauseS();
    }

    public Block next(int samples) {
        int channels = brain.blink.length;
        Block block = Block.zeros(samples, channels);
        Block sources = background.next(samples);
        double[] sum = new double[channels];
        for (int n = 0; n < samples; n++, sample++) {
            Arrays.fill(sum, 0);
            for (int s = 0; s < brain.background.length; s++) {
                add(sum, backgroundScale * sources.get(n, s), brain.background[s]);
            }
            follow();
            for (int hand = 0; hand < 2; hand++) {
                addHemisphere(sum, hand);
            }
            if (!clean) {
                addArtefacts(sum);
            }
            System.arraycopy(sum, 0, block.values(), n * channels, channels);
        }
        return block;
    }

    /** The blinks so far. */
    public List<Segment> blinks() {
        return List.copyOf(blinked);
    }

    private void follow() {
        double depth = head.movement() == Head.Movement.IMAGINED ? IMAGINED_SHARE : 1;
        for (int hand = 0; hand < 2; hand++) {
            active[hand] += (depth * hands.level(hand, sample / rateHz) - active[hand]) / (FOLLOW_S * rateHz);
            lingering[hand] += (active[hand] - lingering[hand]) / (RECOVER_S * rateHz);
        }
    }

    /** The rhythms' power drops with the work of the hand, and overshoots by what lingers of it afterwards. */
    private void addHemisphere(double[] sum, int hand) {
        double drop = head.muDrop() * Math.min(1, active[hand] + SAME_SIDE_SHARE * active[1 - hand]);
        double rebound = head.muDrop() * Math.max(0, lingering[hand] - active[hand]);
        double rhythms = Math.sqrt(1 - drop + MU_REBOUND * rebound) * mu[hand].next()
                + BETA_SIZE * Math.sqrt(1 - BETA_DROP_SHARE * drop + BETA_REBOUND * rebound) * beta[hand].next();
        add(sum, rhythms, brain.mu[hand]);
        add(sum, active[hand] - 0.5 * lingering[hand], brain.slow[hand]);
        add(sum, alpha[hand].next(), brain.alpha[hand]);
    }

    private void addArtefacts(double[] sum) {
        for (int m = 0; m < muscles.length; m++) {
            double leakUv = head.movement() == Head.Movement.REAL ? head.leakUv() * active[m % 2] : 0;
            add(sum, (head.muscleUv() + leakUv) * muscles[m].next(), brain.muscles[m]);
        }
        double phase = (sample / rateHz - blinkS) / BLINK_S;
        if (phase >= 1) {
            blinked.add(new Segment("blink", blinkS, blinkS + BLINK_S));
            blinkS += BLINK_S + pauseS();
        } else if (phase > 0) {
            add(sum, BLINK_UV * Math.pow(Math.sin(Math.PI * Math.pow(phase, 0.7)), 2), brain.blink);
        }
    }

    private double pauseS() {
        return -Math.log(1 - blinks.uniform(0, 1)) * (60 / head.blinksPerMin() - BLINK_S);
    }

    private static void add(double[] sum, double size, double[] pattern) {
        for (int c = 0; c < sum.length; c++) {
            sum[c] += size * pattern[c];
        }
    }
}
