package myobench.scenarios.loop;

import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Source;
import myobench.simulator.RecordingPlan;
import myobench.simulator.Setup;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.Synergies;
import myobench.system.Decoder;
import myobench.system.pointer.ClickSwitch;

/**
 * The button under the user's other forearm. That arm mirrors the first, but has firings and noise of its own. It stays
 * under the conditions of training, so that a test's shifts and faults strike only the arm that steers. It clicks with the task's first gesture.
 */
final class OtherArm implements Intent {

    private static final String NAME = "other-arm";

    /** The switch is set from so long a rest, and then so long a click. */
    private static final double SETTING_S = 3;

    private final Synergies muscles;
    private final double[] tone;
    private final double effort;
    private final double[] wanted = new double[1];

    private OtherArm(RecordingPlan plan, Seed seed) {
        Setup setup = plan.setup();
        muscles = new Synergies(
                plan.habits(), setup.labels().subList(0, 1), seed.child(NAME).draws());
        tone = plan.habits().tone();
        effort = setup.task().effort();
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        muscles.step(wanted, tone, shares);
    }

    private void press(boolean down) {
        wanted[0] = down ? effort : 0;
    }

    /** The button as the screen has it. */
    static final class Button {

        private final OtherArm arm;
        private final Source signal;
        private final Cursor cursor;
        private final Decoder decoder;
        private final Delay<Boolean> shown;
        private long samples;
        private boolean down;

        Button(VirtualUser user, double longestS) {
            RecordingPlan plan = user.subject().take(user.subject().reference(), NAME);
            arm = new OtherArm(plan, user.seed());
            signal = plan.closedLoop(
                    arm, longestS + 1, (int) user.setup().layout().sampleAt(VirtualUser.TICK_S));
            cursor = new Cursor(signal);
            decoder = set(user).start(now -> down = now);
            shown = new Delay<>(user.control().delayS(), false);
        }

        private static ClickSwitch set(VirtualUser user) {
            RecordingPlan plan = user.subject().take(user.subject().reference(), NAME + "-setting");
            OtherArm arm = new OtherArm(plan, user.seed().child("setting"));
            Intent once = (timeS, shares) -> {
                arm.press(timeS >= SETTING_S);
                arm.efforts(timeS, shares);
            };
            Layout layout = plan.setup().layout();
            int half = (int) layout.sampleAt(SETTING_S);
            Block both = plan.closedLoop(once, 2 * SETTING_S, half).readAll();
            return ClickSwitch.learn(layout, both.slice(0, half), both.slice(half, both.samples()));
        }

        void press(boolean wanted) {
            arm.press(wanted);
        }

        /** Moves on to this time. */
        boolean downAt(double timeS) {
            samples = cursor.read(samples, signal.layout().sampleAt(timeS), decoder::accept);
            shown.send(timeS, down);
            return shown.latest(timeS);
        }
    }
}
