package myobench.simulator;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.documents.Version;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Segment;
import myobench.signals.Situation;
import myobench.signals.Source;
import myobench.signals.format.NpyWriter;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.body.MuscleGeometry;
import myobench.simulator.conductor.Tissue;
import myobench.simulator.electrode.Montage;
import myobench.simulator.intent.ArmPath;
import myobench.simulator.intent.Timeline;
import myobench.simulator.muap.SpikeKernel;
import myobench.simulator.neuron.Physiology;
import myobench.simulator.neuron.Pool;
import myobench.simulator.noise.FrontEnd;

/** Watches one pass over a recording, and then writes down what was behind it. Memory hardly grows with its length. */
public final class Truth implements Observer, Closeable {
    /** Times and shares are kept in millionths. */
    private static final int DECIMALS = 6;

    private static final double MILLION = 1e6;
    private static final int STEPS_PER_FORCE = 5;

    private final RecordingPlan plan;
    private final Anatomy anatomy;
    private final List<MotorUnit> units;
    private final FrontEnd frontEnd;
    private final double durationS;

    /** Each unit's firings, then each muscle's force, then each muscle's slowing. */
    private final SpilledSeries series;

    private long steps;

    /** {@code scratch} is a file that does not exist yet, on a disk with room for the firings. */
    public Truth(RecordingPlan plan, Path scratch) throws IOException {
        this.plan = plan;
        anatomy = plan.anatomy();
        units = anatomy.units();
        frontEnd = plan.frontEnd();
        durationS = plan.schedule().durationS();
        series = new SpilledSeries(units.size() + 2 * anatomy.muscles().size(), scratch);
    }

    /** Hands over a recording of a limb, and returns its truth without the muscles and units, which are most of its size. */
    public static ObjectNode withoutUnits(RecordingPlan plan, HeadRecordingPlan.Writer writer) throws IOException {
        FrontEnd frontEnd = plan.frontEnd();
        writer.write(plan.cleanRecording().atTheSkin().through(plan.setup().layout(), frontEnd::process));
        return common(plan, frontEnd).put("clockErrorPpm", plan.setup().faults().clockErrorPpm());
    }

    /** The recording. It must be read to its end, once, before the truth is written. */
    public Source signal() {
        return plan.cleanRecording().observed(this).through(plan.setup().layout(), frontEnd::process);
    }

    @Override
    public void fired(int unitId, double timeS) {
        if (timeS < durationS) {
            series.add(unitId, (long) (timeS * MILLION));
        }
    }

    @Override
    public void stepped(List<Pool> pools) {
        if (steps % STEPS_PER_FORCE == 0 && steps * stepS() < durationS) {
            for (int m = 0; m < pools.size(); m++) {
                series.add(units.size() + m, Math.round(pools.get(m).force() * MILLION));
                series.add(
                        units.size() + pools.size() + m, Math.round(pools.get(m).slowing() * MILLION));
            }
        }
        steps++;
    }

    /** The MUAP of every unit that fired, as units by samples by channels. */
    public void writeMuaps(Path file) throws IOException {
        int samples = plan.muapSamples();
        try (NpyWriter out = new NpyWriter(file, samples, plan.setup().layout().channels())) {
            for (MotorUnit unit : active()) {
                out.append(plan.muap(unit, samples).values());
            }
        }
    }

    /** The truth document; {@code muapsName} is the file that {@link #writeMuaps} made. */
    public void write(Path file, String muapsName) throws IOException {
        try (JsonGenerator out = Json.stream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16))) {
            out.writeStartObject();
            for (Map.Entry<String, JsonNode> field : header(muapsName).properties()) {
                out.writeObjectField(field.getKey(), field.getValue());
            }
            writeWrist(out);
            out.writeArrayFieldStart("muscles");
            for (int m = 0; m < anatomy.muscles().size(); m++) {
                out.writeRaw('\n');
                writeMuscle(out, m);
            }
            out.writeEndArray();
            out.writeArrayFieldStart("units");
            int samples = plan.muapSamples();
            for (MotorUnit unit : active()) {
                out.writeRaw('\n');
                writeUnit(out, unit, plan.muap(unit, samples));
            }
            out.writeEndArray();
            out.writeEndObject();
            out.writeRaw('\n');
        }
    }

    @Override
    public void close() throws IOException {
        series.close();
    }

    private double stepS() {
        return Pool.STEP_S * plan.setup().faults().clockSpeed();
    }

    private List<MotorUnit> active() {
        return units.stream().filter(unit -> series.size(unit.id()) > 0).toList();
    }

    private ObjectNode header(String muapsName) {
        Setup setup = plan.setup();
        Tissue tissue = anatomy.tissue();
        ObjectNode header = common(plan, frontEnd)
                .put("clockErrorPpm", setup.faults().clockErrorPpm())
                .put("muaps", muapsName)
                .put("waveshapeStartS", -SpikeKernel.LEAD / setup.amplifier().rateHz())
                .put("forceStepS", STEPS_PER_FORCE * stepS());
        header.putObject("limb")
                .put("radiusMm", tissue.radiusMm())
                .put("boneRadiusMm", tissue.boneRadiusMm())
                .put("fatMm", tissue.fatMm())
                .put("skinMm", tissue.skinMm());
        header.set(
                "electrodes",
                Json.tree(
                        plan.montage().leads().stream().map(Montage.Lead::sites).toList()));
        return header;
    }

    /** What the truths of limbs and heads share, once the signal has gone through {@code frontEnd}. */
    static ObjectNode common(RecordingPlan plan, FrontEnd frontEnd) {
        ObjectNode truth = Json.document()
                .put("version", Version.NUMBER)
                .put("rateHz", plan.setup().amplifier().rateHz())
                .put("channels", plan.setup().layout().channels())
                .put("unit", Description.MICROVOLTS)
                .put("durationS", plan.schedule().durationS())
                .put("whiteNoiseUv", plan.whiteRmsUv());
        Timeline schedule = plan.schedule();
        truth.set("segments", Situation.describe(schedule.segments(), schedule.situations()));
        truth.set("trials", Situation.describe(schedule.trials(), schedule.situations()));
        truth.set("faults", Json.tree(plan.marks(frontEnd)));
        plan.tracked().ifPresent(values -> truth.set("tracking", values.toJson()));
        return truth;
    }

    /** Segments as a truth document has them, by a clock that runs {@code speed} times as fast. */
    static JsonNode spans(List<Segment> segments, double speed) {
        return Json.tree(segments.stream()
                .map(each -> Json.object()
                        .put("label", each.label())
                        .put("startS", each.startS() * speed)
                        .put("endS", each.endS() * speed))
                .toList());
    }

    private void writeWrist(JsonGenerator out) throws IOException {
        ArmPath path = plan.cleanRecording().armPath();
        if (path.bendsWrist()) {
            out.writeArrayFieldStart("wristDeg");
            for (long step = 0; step * stepS() < durationS; step += STEPS_PER_FORCE) {
                out.writeNumber((float) path.at(step * Pool.STEP_S).wristDeg());
            }
            out.writeEndArray();
        }
    }

    private void writeMuscle(JsonGenerator out, int index) throws IOException {
        MuscleGeometry muscle = anatomy.muscles().get(index);
        out.writeStartObject();
        out.writeStringField("name", muscle.name());
        out.writeNumberField("angleDeg", (float) muscle.angleDeg());
        out.writeNumberField("endPlateMm", (float) muscle.endPlateMm());
        writeSeries(out, "force", units.size() + index);
        Physiology.Fatigue fatigue = plan.setup().physiology().fatigue();
        if (fatigue.slowing() + fatigue.slowingPerMin() > 0) {
            writeSeries(out, "slowing", units.size() + anatomy.muscles().size() + index);
        }
        out.writeEndObject();
    }

    private void writeUnit(JsonGenerator out, MotorUnit unit, Block muap) throws IOException {
        int strongest = strongestChannel(muap);
        out.writeStartObject();
        out.writeNumberField("id", unit.id() + 1);
        out.writeStringField("muscle", anatomy.muscles().get(unit.muscle()).name());
        out.writeNumberField("conductionVelocityMps", (float) plan.velocityMps(unit));
        out.writeNumberField("fibres", Math.round(unit.fibres()));
        out.writeNumberField("depthMm", (float) (anatomy.tissue().radiusMm() - unit.radiusMm()));
        out.writeNumberField("angleDeg", (float) unit.angleDeg());
        out.writeNumberField("endPlateMm", (float) unit.endPlateMm());
        out.writeNumberField("referenceChannel", strongest + 1);
        out.writeArrayFieldStart("waveshape");
        for (double value : muap.channel(strongest)) {
            out.writeNumber((float) value);
        }
        out.writeEndArray();
        writeSeries(out, "firingsS", unit.id());
        out.writeEndObject();
    }

    /** The channel, from 0, on which a MUAP has the most energy. */
    private static int strongestChannel(Block muap) {
        double[] energies = new double[muap.channels()];
        for (int i = 0; i < muap.values().length; i++) {
            energies[i % energies.length] += muap.values()[i] * muap.values()[i];
        }
        return IntStream.range(0, energies.length)
                .boxed()
                .max(Comparator.comparingDouble(c -> energies[c]))
                .orElseThrow();
    }

    /** There are millions of these numbers, and whole millionths print several times faster than doubles. */
    private void writeSeries(JsonGenerator out, String name, int index) throws IOException {
        out.writeArrayFieldStart(name);
        char[] text = new char[24];
        series.forEach(index, millionths -> {
            int at = text.length;
            long rest = millionths;
            for (int digit = 0; digit <= DECIMALS || rest > 0; digit++, rest /= 10) {
                if (digit == DECIMALS) {
                    text[--at] = '.';
                }
                text[--at] = (char) ('0' + rest % 10);
            }
            out.writeNumber(text, at, text.length - at);
        });
        out.writeEndArray();
    }
}
