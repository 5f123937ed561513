package myobench.plugins.controller;

import java.util.List;
import myobench.hardware.link.Link;
import myobench.hardware.replay.CommandSource;

/** Hears the commands of an emulated controller, whose clock runs only while its link is read. */
final class EmulatedListener implements CommandSource {
    private final ControllerKeys keys;
    private final Link link;
    private final ReplyReader replies = new ReplyReader(null);

    EmulatedListener(ControllerKeys keys, Link link) {
        this.keys = keys;
        this.link = link;
    }

    @Override
    public double nowS() {
        return link.nowS();
    }

    @Override
    public List<Heard> until(double endS) {
        byte[] buffer = new byte[256];
        while (nowS() < endS) {
            int count = link.read(buffer);
            replies.split(buffer, count, nowS());
        }
        return CommandListener.heard(keys, replies);
    }

    @Override
    public void close() {
        link.close();
    }
}
