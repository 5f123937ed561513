package myobench.plugins.controller;

import java.util.List;
import myobench.hardware.link.DeviceException;
import myobench.hardware.replay.CommandSource;

/** Hears the commands of a controller that is sent nothing, by the wall clock. */
final class CommandListener implements CommandSource {
    private final ControllerKeys keys;
    private final ControllerLink link;
    private final ReplyReader replies;

    /** Takes over the link, and waits until the controller is ready. */
    CommandListener(ControllerKeys keys, ControllerLink link) {
        this.keys = keys;
        this.link = link;
        replies = ReplyReader.reading(link, keys.ready());
        replies.awaitReady(keys.timeoutS(), this::ending).ifPresent(problem -> {
            throw failure(problem);
        });
    }

    @Override
    public double nowS() {
        return WallClock.nowS();
    }

    @Override
    public List<Heard> until(double endS) {
        if (WallClock.await(replies::ended, endS - nowS())) {
            throw failure(ending() + " while it was on the bench");
        }
        return heard(keys, replies);
    }

    @Override
    public void close() {
        link.close();
    }

    static List<Heard> heard(ControllerKeys keys, ReplyReader replies) {
        return replies.takeArrivals().stream()
                .map(each -> new Heard(keys.label(each.line()), each.wallS()))
                .toList();
    }

    private String ending() {
        return replies.crash(link).orElseGet(link::departure);
    }

    private DeviceException failure(String problem) {
        link.close();
        return new DeviceException("the controller " + keys.controller() + " " + problem + link.lastWords());
    }
}
