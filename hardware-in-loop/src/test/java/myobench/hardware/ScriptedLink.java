package myobench.hardware;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.link.Link;

/** A device that gives set replies to set commands, on a clock that moves only while nothing is there to read. */
public final class ScriptedLink implements Link {
    private final Map<String, String> replies;
    private final List<String> heard = new ArrayList<>();
    private final StringBuilder unread;
    private double nowS;
    private boolean closed;

    /** Each character stands for one byte. */
    public ScriptedLink(String alreadyThere, Map<String, String> replies) {
        this.replies = replies;
        unread = new StringBuilder(alreadyThere);
    }

    public static String bytes(String hex) {
        return new String(Decoded.hex(hex), StandardCharsets.ISO_8859_1);
    }

    /** Connects to an amplifier whose other settings are given as {@code KEY=VALUE}. */
    public Amplifier connect(String device, List<Integer> inputs, String... settings) {
        Node keys = Documents.settings(List.of("device=" + device, "port=script", "inputs=referential"))
                .overlay(Documents.settings(List.of(settings)));
        return Amplifier.connect(this, Binder.bind(keys, AmplifierSettings.class), inputs);
    }

    public List<String> heard() {
        return heard;
    }

    public boolean closed() {
        return closed;
    }

    @Override
    public String name() {
        return "script";
    }

    @Override
    public int read(byte[] into) {
        int length = Math.min(Math.min(7, into.length), unread.length());
        System.arraycopy(unread.substring(0, length).getBytes(StandardCharsets.ISO_8859_1), 0, into, 0, length);
        unread.delete(0, length);
        nowS += length == 0 ? POLL_S : 0;
        return length;
    }

    @Override
    public void write(byte[] bytes) {
        String command = new String(bytes, StandardCharsets.ISO_8859_1);
        heard.add(command);
        unread.append(replies.getOrDefault(command, ""));
    }

    @Override
    public double nowS() {
        return nowS;
    }

    @Override
    public void close() {
        closed = true;
    }
}
