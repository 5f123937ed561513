package myobench.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import myobench.documents.Documents;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.system.model.Model;

/** Test signals whose answer is plain: on a ring, each gesture is a bump of loud noise at its own angle. */
public record Arm(Layout layout, double turnDeg) {
    public static final List<String> LABELS = List.of("rest", "left", "right", "up");
    public static final Arm SMALL = new Arm(new Layout(500, 4), 0);
    public static final Arm BAND = new Arm(new Layout(200, 8), 0);

    private static final double[] ANGLES_DEG = {0, 0, 100, 230};

    public static Settings settings(String recognizer, String moreKeys) {
        return Settings.read(
                Documents.parse("test", "recognizer: " + recognizer + "\n" + moreKeys), Recognizers.BUILT_IN);
    }

    public static List<Decision> decode(Model model, Block signal) {
        List<Decision> decisions = new ArrayList<>();
        Decoder decoder = model.start(decisions::add);
        decoder.accept(signal);
        decoder.finish();
        return decisions;
    }

    /** The share of trials that get their label. */
    public static double accuracy(Model model, List<Trial> trials) {
        int right = 0;
        for (Trial trial : trials) {
            TreeMap<String, Integer> votes = new TreeMap<>();
            decode(model, trial.samples()).forEach(decision -> votes.merge(decision.label(), 1, Integer::sum));
            // As the scorer does: a gesture with enough windows wins over rest.
            double enough = model.classifier().gestureShare()
                    * votes.values().stream().mapToInt(Integer::intValue).sum();
            String answer = votes.entrySet().stream()
                    .filter(each -> !each.getKey().equals(Segment.REST) && each.getValue() >= enough)
                    .max(Map.Entry.comparingByValue())
                    .or(() -> votes.entrySet().stream().max(Map.Entry.comparingByValue()))
                    .map(Map.Entry::getKey)
                    .orElse("");
            right += answer.equals(trial.label()) ? 1 : 0;
        }
        return (double) right / trials.size();
    }

    /** The trials with each sample changed. */
    public static List<Trial> changed(List<Trial> trials, UnaryOperator<double[]> change) {
        return trials.stream()
                .map(trial -> {
                    Block block = trial.samples();
                    List<Block> samples = new ArrayList<>();
                    for (int n = 0; n < block.samples(); n++) {
                        samples.add(new Block(
                                block.channels(),
                                change.apply(block.slice(n, n + 1).values())));
                    }
                    return new Trial(trial.label(), Block.join(block.channels(), samples));
                })
                .toList();
    }

    public static List<Trial> unlabelled(List<Trial> trials) {
        return trials.stream()
                .map(trial -> new Trial(Trial.UNLABELLED, trial.samples()))
                .toList();
    }

    public static Block joined(List<Trial> trials) {
        return Block.join(
                trials.get(0).samples().channels(),
                trials.stream().map(Trial::samples).toList());
    }

    public Arm turned(double degrees) {
        return new Arm(layout, degrees);
    }

    public Model train(String recognizer, String moreKeys, List<Trial> trials) {
        return Model.train(settings(recognizer, moreKeys), layout, trials, 1, "arm.csv");
    }

    /** Every label in turn, one second each. */
    public List<Trial> trials(int repetitions, long seed) {
        Draws draws = new Seed(seed).draws();
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < repetitions * LABELS.size(); i++) {
            int label = i % LABELS.size();
            double effort = label == 0 ? 0 : draws.factor(0.15);
            trials.add(new Trial(LABELS.get(label), hold(ANGLES_DEG[label], effort, 1, draws)));
        }
        return trials;
    }

    public Block hold(double angleDeg, double effort, double durationS, Draws draws) {
        double[] amplitudes = new double[layout.channels()];
        Arrays.setAll(amplitudes, c -> {
            double away = Math.toRadians(360.0 * c / amplitudes.length - angleDeg - turnDeg);
            return 1 + 20 * effort * Math.exp(1.5 * (Math.cos(away) - 1));
        });
        Block block = Block.zeros((int) layout.sampleAt(durationS), amplitudes.length);
        Arrays.setAll(block.values(), i -> amplitudes[i % amplitudes.length] * draws.normal());
        return block;
    }
}
