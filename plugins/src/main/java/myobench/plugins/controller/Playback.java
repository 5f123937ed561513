package myobench.plugins.controller;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import myobench.documents.Numbers;
import myobench.hardware.link.DeviceException;
import myobench.scenarios.Controller.Reply;
import myobench.scoring.gestures.OutputLog.Command;

/** One signal being played to a controller: it waits for the start, watches for failures, and times the replies. */
final class Playback implements AutoCloseable {
    /** Lateness up to this, by the wall clock, is taken for the jitter of a busy machine. */
    private static final double JITTER_S = 0.25;

    /** Closing may take this much longer, for an interpreter to shut down. */
    private static final double SHUTDOWN_S = 0.25;

    /** For how much signal time a controller that stays is heard after the last sample. */
    private static final double LISTEN_ON_S = 1;

    private final ControllerKeys keys;
    private final String recording;
    private final ControllerLink link;
    private final ReplyReader replies;
    private final PacedSender sender;

    Playback(ControllerKeys keys, Supplier<ControllerLink> opener, BlockingQueue<SampleBatch> queue, String recording) {
        this.keys = keys;
        this.recording = recording;
        try {
            link = opener.get();
        } catch (DeviceException e) {
            throw new DeviceException(blame("cannot be reached: " + e.getMessage()), e);
        }
        replies = ReplyReader.reading(link, keys.ready());
        try {
            if (keys.ready() != null) {
                replies.awaitReady(keys.timeoutS(), this::ending).ifPresent(problem -> {
                    throw failure(problem);
                });
            } else if (!keys.command().isEmpty()) {
                awaitLaunch(queue);
            }
        } catch (RuntimeException e) {
            link.close();
            throw e;
        }
        sender = new PacedSender(link, queue, keys.paceFactor());
    }

    /** Returns when the condition holds, or the controller is too far behind to go on. Throws if it has failed. */
    void sendUntil(BooleanSupplier condition) {
        if (abandoned()) {
            return;
        }
        WallClock.await(() -> abandoned() || gone() || condition.getAsBoolean(), Double.POSITIVE_INFINITY);
        if (abandoned()) {
            sender.close();
        } else if (gone()) {
            double atS = sender.signalS(Math.min(replies.endedS(), WallClock.nowS()));
            throw failure(ending() + " " + Numbers.fixed(atS, 1) + " s into the signal");
        }
    }

    Reply finish() {
        sendUntil(sender::complete);
        double lagS = beyond(JITTER_S, sender.worstLagS());
        if (!abandoned()) {
            lagS = Math.max(lagS, awaitEnd());
        }
        Optional<String> crash = replies.ended() ? replies.crash(link) : Optional.empty();
        if (crash.isPresent()) {
            throw failure(crash.get() + " at the end of the signal");
        }
        List<Command> commands = replies.arrivals().stream().map(this::command).toList();
        close();
        double pace = keys.paceFactor();
        return new Reply(commands, lagS * pace, beyond(JITTER_S, sender.worstRigLagS()) * pace);
    }

    @Override
    public void close() {
        sender.close();
        link.close();
    }

    /** Sends the first sample ahead of the clock, which starts when the controller has taken it. */
    private void awaitLaunch(BlockingQueue<SampleBatch> queue) {
        if (queue.element().equals(PacedSender.END)) {
            return;
        }
        try {
            link.write(queue.remove().bytes());
        } catch (IOException e) {
            throw failure(ending() + " before the signal");
        }
        link.awaitFirstRead(replies::ended, keys.timeoutS());
    }

    /** Waits for the last commands. Returns the lag that buffers had hidden, by the wall clock. */
    private double awaitEnd() {
        double lagS = 0;
        if (keys.atEnd() == ControllerKeys.AtEnd.STAYS) {
            WallClock.await(replies::ended, Math.max(JITTER_S, LISTEN_ON_S / keys.paceFactor()));
        } else {
            double ownDelayS = WallClock.nowS() - sender.lastWriteS();
            try {
                link.endInput();
            } catch (IOException e) {
                // It has closed first; the link knows whether it did so in good order.
            }
            boolean ended = WallClock.await(replies::ended, keys.timeoutS());
            lagS = sender.lagAt(Math.min(replies.endedS(), WallClock.nowS()));
            lagS = ended ? beyond(JITTER_S + SHUTDOWN_S + ownDelayS, lagS) : lagS;
        }
        return lagS;
    }

    private Command command(ReplyReader.Arrival arrival) {
        double timeS = sender.signalS(arrival.wallS());
        return new Command(timeS, timeS, keys.label(arrival.line()));
    }

    private boolean abandoned() {
        return sender.worstLagS() > Math.max(JITTER_S, keys.timeoutS());
    }

    /** A controller may leave once the last samples are on their way. */
    private boolean gone() {
        return sender.broken() || replies.endedS() < sender.lastWriteS();
    }

    private String ending() {
        return replies.crash(link).orElseGet(link::departure);
    }

    private DeviceException failure(String problem) {
        link.close();
        return new DeviceException(blame(problem) + link.lastWords());
    }

    private String blame(String problem) {
        return recording + ": the controller " + keys.controller() + " " + problem;
    }

    private static double beyond(double thresholdS, double lateS) {
        return lateS > thresholdS ? lateS : 0;
    }
}
