package myobench.hardware.emulator;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts one connection's stream into SCPI commands, and keeps them until they are carried out. A binary block states its
 * length, and may hold line ends. Siglent's bare bytes after WAVEDATA end at the first one.
 */
final class ScpiParser {
    private static final Pattern BLOCK_HEAD = Pattern.compile("#([1-8])(\\d+)$");
    private static final Pattern MNEMONIC = Pattern.compile("([A-Z]{3})(?:[AEIOU][A-Z]+|([A-Z])[A-Z]*)");
    private static final int LONGEST_TEXT = 256;

    /** The header is in capitals, with each word in its short form. */
    record Message(String header, String argument, byte[] block) {}

    private final StringBuilder text = new StringBuilder();
    private final Deque<Message> waiting = new ArrayDeque<>();
    private final ByteArrayOutputStream bareBytes = new ByteArrayOutputStream();
    private boolean inBareBytes;
    private byte[] block = new byte[0];
    private int filled;

    /** The commands that are complete, oldest first. The caller takes them out. */
    Deque<Message> waiting() {
        return waiting;
    }

    void accept(byte next) {
        if (filled < block.length) {
            block[filled++] = next;
        } else if (next == '\n') {
            end();
        } else if (inBareBytes) {
            bareBytes.write(next);
        } else if (text.length() < LONGEST_TEXT) {
            Matcher head = BLOCK_HEAD.matcher(text.append((char) (next & 0xFF)));
            if (head.find() && head.group(2).length() == Integer.parseInt(head.group(1))) {
                block = new byte[Integer.parseInt(head.group(2))];
                filled = 0;
                text.setLength(head.start());
            }
            inBareBytes = text.toString().endsWith("WAVEDATA,");
        }
    }

    private void end() {
        String[] parts = text.toString().strip().toUpperCase(Locale.ROOT).split("\\s+", 2);
        String header = MNEMONIC.matcher(parts[0]).replaceAll("$1$2").replaceFirst("^:", "");
        if (!header.isEmpty()) {
            waiting.add(new Message(
                    header, parts.length > 1 ? parts[1] : "", inBareBytes ? bareBytes.toByteArray() : block));
        }
        bareBytes.reset();
        inBareBytes = false;
        text.setLength(0);
        block = new byte[0];
        filled = 0;
    }
}
