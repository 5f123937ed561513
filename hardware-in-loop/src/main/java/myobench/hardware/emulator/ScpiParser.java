package myobench.hardware.emulator;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a stream into SCPI commands. A binary block may hold line ends. */
final class ScpiParser {
    private static final Pattern BLOCK_HEAD = Pattern.compile("#([1-8])(\\d+)$");
    private static final Pattern MNEMONIC = Pattern.compile("([A-Z]{3})(?:[AEIOU][A-Z]+|([A-Z])[A-Z]*)");
    private static final int LONGEST_TEXT = 256;

    /** The header is in capitals, with each word in its short form. */
    record Message(String header, String argument, byte[] block) {}

    private final StringBuilder text = new StringBuilder();
    private byte[] block = new byte[0];
    private int filled;

    /** Takes one byte, and returns the command that it completes. */
    Optional<Message> accept(byte next) {
        if (filled < block.length) {
            block[filled++] = next;
        } else if (next == '\n') {
            return end();
        } else if (text.length() < LONGEST_TEXT) {
            Matcher head = BLOCK_HEAD.matcher(text.append((char) (next & 0xFF)));
            if (head.find() && head.group(2).length() == Integer.parseInt(head.group(1))) {
                block = new byte[Integer.parseInt(head.group(2))];
                filled = 0;
                text.setLength(head.start());
            }
        }
        return Optional.empty();
    }

    private Optional<Message> end() {
        String[] parts = text.toString().strip().toUpperCase(Locale.ROOT).split("\\s+", 2);
        String header = MNEMONIC.matcher(parts[0]).replaceAll("$1$2").replaceFirst("^:", "");
        Message message = new Message(header, parts.length > 1 ? parts[1] : "", block);
        text.setLength(0);
        block = new byte[0];
        filled = 0;
        return header.isEmpty() ? Optional.empty() : Optional.of(message);
    }
}
