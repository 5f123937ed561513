package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.reports.Remark;
import myobench.scenarios.Controller;
import myobench.scoring.gestures.OutputLog;
import myobench.signals.Block;
import myobench.signals.Layout;

/** Plays streams to a black box, and logs its commands as they come. */
final class ControllerSession implements Session {
    private final Controller controller;
    private final List<String> labels;
    private final List<String> tested;
    private double lateS;
    private double rigLateS;

    /** {@code labels} are those that it is meant to answer, and {@code tested} give the spelling of its answers. */
    ControllerSession(Controller controller, List<String> labels, List<String> tested) {
        this.controller = controller;
        this.labels = labels;
        this.tested = tested;
    }

    @Override
    public Listener start(Layout layout, String recording, double originS) {
        Controller.Connection connection = controller.connect(layout, recording);
        return new Listener() {
            @Override
            public void accept(Block block) {
                connection.accept(block);
            }

            @Override
            public OutputLog finish() {
                Controller.Reply reply = connection.finish();
                lateS = Math.max(lateS, reply.lateS());
                rigLateS = Math.max(rigLateS, reply.rigLateS());
                OutputLog log = new OutputLog(1);
                reply.commands()
                        .forEach(each -> log.add(new OutputLog.Command(
                                originS + each.timeS(),
                                originS + each.aboutS(),
                                Names.find(each.label(), tested).orElse(each.label()))));
                return log;
            }

            @Override
            public void close() {
                connection.close();
            }
        };
    }

    @Override
    public List<String> labels() {
        return labels;
    }

    @Override
    public List<Remark> remarks(String whose) {
        List<Remark> remarks = new ArrayList<>();
        if (lateS > 0) {
            remarks.add(new Remark(
                    Remark.Kind.TOO_SLOW,
                    controller.name(),
                    whose + ": it cannot keep up, and fell " + Numbers.rounded(lateS, 2) + " s behind the signal."));
        }
        if (rigLateS > 0) {
            remarks.add(new Remark(
                    Remark.Kind.TOO_SLOW,
                    "this computer",
                    whose + ": samples went out up to " + Numbers.rounded(rigLateS, 2) + " s late; lower the pace."));
        }
        return remarks;
    }
}
