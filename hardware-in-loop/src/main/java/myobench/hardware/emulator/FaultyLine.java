package myobench.hardware.emulator;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import myobench.signals.Draws;
import myobench.signals.Seed;

/** The cable or radio from an emulated amplifier to the computer. */
final class FaultyLine {
    private record Parcel(double dueS, byte[] bytes) {}

    private final Faults faults;
    private final Draws draws;
    private final Deque<Parcel> underWay = new ArrayDeque<>();

    FaultyLine(Faults faults) {
        this.faults = faults;
        draws = new Seed(faults.seed()).child("line").draws();
    }

    /** Sends bytes that come through whole, as the replies to commands do. */
    void send(byte[] bytes, double nowS) {
        double dueS = nowS + faults.delayMs() / 1000;
        double burstS = faults.burstMs() / 1000;
        byte[] received = faults.baudRatio() == 1 ? bytes : WrongBaudRate.received(bytes, faults.baudRatio());
        underWay.add(new Parcel(burstS == 0 ? dueS : burstS * Math.ceil(dueS / burstS), received));
    }

    void stream(byte[] frames, double nowS) {
        int kept = frames.length;
        if (faults.droppedBytes() + faults.corruptedBytes() > 0) {
            kept = 0;
            for (byte each : frames) {
                int flipped = draws.uniform(0, 1) < faults.corruptedBytes() ? (int) draws.uniform(1, 256) : 0;
                if (draws.uniform(0, 1) >= faults.droppedBytes()) {
                    frames[kept++] = (byte) (each ^ flipped);
                }
            }
        }
        send(Arrays.copyOf(frames, kept), nowS);
    }

    /** What has arrived by now. */
    byte[] receive(double nowS) {
        ByteArrayOutputStream arrived = new ByteArrayOutputStream();
        while (!underWay.isEmpty() && underWay.getFirst().dueS() <= nowS) {
            arrived.writeBytes(underWay.removeFirst().bytes());
        }
        return arrived.toByteArray();
    }
}
