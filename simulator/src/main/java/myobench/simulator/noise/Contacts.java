package myobench.simulator.noise;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.simulator.electrode.Channels;
import myobench.simulator.electrode.Coupling;
import myobench.simulator.intent.Wander;
import myobench.simulator.neuron.Pool;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Where skin meets electrode. Each channel's impedance, which sweat lowers and lift-off raises, decides how much
 * signal gets through, how much hum leaks in, and how much noise the contact makes.
 */
final class Contacts implements Stage {
    /** How often the impedances are renewed. */
    private static final double STEP_S = 0.005;

    private static final double HUM_DRIFT_S = 2;
    private static final double LIFTED_HUM = 100;
    private static final double LIFTED_NOISE = 10;

    private final double rateHz;
    private final int stepSamples;
    private final Coupling coupling;
    private final Faults.Sweat sweat;
    private final double commonModeUv;
    private final double amplifierLeak;
    private final double noiseUv;
    private final FaultCursor liftOff;
    private final FaultCursor intermittent;
    private final Seed chatter;
    private final boolean steady;
    private final @Nullable Hum hum;
    private final @Nullable PinkNoise pink;
    private final double[] ownHumUv;
    private final double ownHumSpread;
    private final Wander[] ownHumDrifts;
    private final double[] ownPinkUv;
    private final double[] spreads;
    private final double[] gains;
    private final double[] humUv;
    private final double[] pinkUv;

    Contacts(Exposure exposure, List<Mark> episodes, double cmrrDb, Seed seed) {
        Layout layout = exposure.layout();
        Noise noise = exposure.noise();
        rateHz = layout.rateHz();
        stepSamples = (int) Math.ceil(STEP_S * rateHz);
        coupling = exposure.coupling();
        sweat = exposure.faults().sweat();
        amplifierLeak = Math.pow(10, -cmrrDb / 20);
        double usualLeak = Math.pow(10, -Amplifier.USUAL_CMRR_DB / 20) + Coupling.USUAL_MISMATCH * coupling.usualLoss();
        commonModeUv = noise.mains().amplitudeUv() / usualLeak;
        noiseUv =
                Objects.requireNonNullElse(noise.electrodeUv(), coupling.kind().noiseUv());
        liftOff = new FaultCursor(episodes, "liftOff");
        intermittent = new FaultCursor(episodes, "intermittentContact");
        chatter = seed.child("chatter");
        steady = liftOff.isEmpty()
                && intermittent.isEmpty()
                && sweat.level() == 0
                && noise.perChannel().mainsSpread() == 0;
        ownHumSpread = noise.perChannel().mainsSpread();
        ownHumDrifts = IntStream.range(0, layout.channels())
                .mapToObj(c -> new Wander(
                        HUM_DRIFT_S * Pool.STEP_S * rateHz / stepSamples,
                        seed.child("humDrift").child(c).draws()))
                .toArray(Wander[]::new);
        ownHumUv = Channels.each(noise.perChannel().mainsUv(), layout.channels(), 0);
        ownPinkUv = Channels.each(noise.perChannel().electrodeUv(), layout.channels(), 0);
        hum = commonModeUv + StatUtils.sum(ownHumUv) == 0
                ? null
                : new Hum(
                        noise.mains(),
                        layout,
                        exposure.faults().clockSpeed(),
                        seed.child("hum").draws());
        pink = noiseUv + StatUtils.sum(ownPinkUv) == 0 ? null : new PinkNoise(layout, seed.child("pink"));
        spreads =
                exposure.impedances().stream().mapToDouble(Double::doubleValue).toArray();
        gains = new double[spreads.length];
        humUv = new double[spreads.length];
        pinkUv = new double[spreads.length];
        renew(0);
    }

    @Override
    public void apply(Block block, long first) {
        if (steady && hum == null && pink == null) {
            return;
        }
        double[] values = block.values();
        double[] noise = pink == null
                ? new double[values.length]
                : pink.next(block.samples()).values();
        for (int i = 0; i < block.samples(); i++) {
            if (!steady && (first + i) % stepSamples == 0) {
                renew(first + i);
            }
            if (hum != null) {
                hum.moveTo(first + i);
            }
            for (int c = 0, at = i * gains.length; c < gains.length; c++, at++) {
                values[at] = gains[c] * values[at] + pinkUv[c] * noise[at] + (hum == null ? 0 : humUv[c] * hum.at(c));
            }
        }
    }

    private void renew(long sample) {
        double timeS = sample / rateHz;
        double wet = sweat.level() * (1 - Math.exp(-timeS / sweat.riseS()));
        List<Integer> lifted = liftOff.struck(timeS);
        List<Integer> loose = intermittent.struck(timeS);
        for (int c = 0; c < gains.length; c++) {
            boolean off = lifted.contains(c + 1)
                    || (loose.contains(c + 1)
                            && chatter.child(c)
                                            .child(sample / (4L * stepSamples))
                                            .fraction()
                                    < 0.6);
            double loss = coupling.loss() * spreads[c] * (1 - 0.8 * wet);
            gains[c] = off ? 0 : 1 - 0.3 * Math.min(2, wet * spreads[c]);
            humUv[c] = (ownHumUv[c] * Math.exp(ownHumSpread * ownHumDrifts[c].next())
                            + commonModeUv * (amplifierLeak + coupling.mismatch() * loss))
                    * (off ? LIFTED_HUM : 1);
            pinkUv[c] = Math.hypot(ownPinkUv[c], noiseUv * Math.sqrt(loss / coupling.usualLoss()))
                    * (off ? LIFTED_NOISE : 1);
        }
    }
}
