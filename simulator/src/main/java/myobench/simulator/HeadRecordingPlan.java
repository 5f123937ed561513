package myobench.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import myobench.documents.Json;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.simulator.head.Brain;
import myobench.simulator.head.Cap;
import myobench.simulator.head.Head;
import myobench.simulator.noise.FrontEnd;

/** A recording of the head, and perhaps of both forearms, which one intent drives and one amplifier samples. */
public record HeadRecordingPlan(RecordingPlan plan, Head head) {
    /** Takes a whole signal. */
    public interface Writer {
        void write(Source signal) throws IOException;
    }

    public RecordingPlan.Key key() {
        return plan.key();
    }

    public List<Segment> faults() {
        return plan.faults();
    }

    public Brain brain() {
        return plan.cleanRecording().brain(head);
    }

    /** Streams the recording into {@code writer}, and returns the document of what was behind it. */
    public ObjectNode record(Writer writer) throws IOException {
        CleanRecording clean = plan.cleanRecording();
        HeadSynthesis pass = new HeadSynthesis(clean, clean.performance(), true);
        FrontEnd frontEnd = plan.frontEnd();
        writer.write(pass.source(clean.blockSamples()).through(plan.setup().layout(), frontEnd::process));
        ObjectNode truth = Truth.common(plan, frontEnd)
                .put("muHz", brain().muHz())
                .put("muUv", brain().muUv())
                .put("muDrop", head.muDrop());
        truth.set("names", Json.tree(plan.setup().names()));
        truth.set("places", Json.tree(head.electrodes().stream().map(Cap::place).toList()));
        truth.set("blinks", Truth.spans(pass.scalp.blinks(), clean.setup().clockSpeed()));
        truth.putArray("units");
        return truth;
    }
}
