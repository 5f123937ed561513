package myobench.scenarios.loop;

import java.util.Arrays;
import java.util.Map;
import myobench.signals.Segment;
import myobench.simulator.head.Head;
import myobench.simulator.intent.Intent;
import myobench.system.Decoder;
import myobench.system.model.Model;

/** Both ends of a link through the EEG: the hand that the user has in mind, and what the system makes of it. */
final class Imagery implements Intent {
    private final Delay<Map<String, Double>> heard;
    private final Decoder decoder;
    private String hand = Segment.REST;

    Imagery(VirtualUser user, Model model) {
        Delay<Map<String, Double>> wire = new Delay<>(user.control().delayS(), Map.of());
        heard = wire;
        decoder = model.start(decision -> wire.send(decision.timeS(), decision.posteriors()));
    }

    /** From now on; {@code rest} is neither hand. */
    void think(String label) {
        hand = label;
    }

    /** By how much one label is likelier than another, in the latest decision that has reached the device. */
    double lead(String label, String other, double timeS) {
        Map<String, Double> latest = heard.latest(timeS);
        return latest.getOrDefault(label, 0.0) - latest.getOrDefault(other, 0.0);
    }

    Decoder decoder() {
        return decoder;
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        Arrays.setAll(shares, i -> Head.HANDS.get(i).equals(hand) ? 1 : 0);
    }
}
