package myobench.signals.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;

/** How a WFDB signal file stores integers: groups of so many samples in so many bytes. */
enum WfdbPacking {
    DIFFERENCES(8, 8, 1, 1),
    LITTLE_16(16, 16, 1, 2),
    LITTLE_24(24, 24, 1, 3),
    LITTLE_32(32, 32, 1, 4),
    BIG_16(61, 16, 1, 2),
    OFFSET_8(80, 8, 1, 1),
    OFFSET_16(160, 16, 1, 2),
    PAIRS_12(212, 12, 2, 3),
    SPLIT_TRIPLES_10(310, 10, 3, 4),
    TRIPLES_10(311, 10, 3, 4);

    private final int code;
    private final int bits;
    private final int samples;
    private final int bytes;

    WfdbPacking(int code, int bits, int samples, int bytes) {
        this.code = code;
        this.bits = bits;
        this.samples = samples;
        this.bytes = bytes;
    }

    static WfdbPacking of(int code, String place) {
        return Arrays.stream(values())
                .filter(packing -> packing.code == code)
                .findFirst()
                .orElseThrow(() -> new BadInputException(place + ": format " + code + " is not read; expected one of "
                        + Arrays.stream(values())
                                .map(packing -> "" + packing.code)
                                .collect(Collectors.joining(", "))));
    }

    /** The byte at which the group that holds a sample starts. */
    long groupStart(long sample) {
        return sample / samples * bytes;
    }

    int groupBytes() {
        return bytes;
    }

    /** How many samples a file of this size holds. Its last group may be partial. */
    long capacity(long size) {
        return size * samples / bytes;
    }

    /** Whether this is the value that marks a sample as missing. */
    boolean isMissing(int value) {
        return this != DIFFERENCES && value == -1 << (bits - 1);
    }

    /** A sample, from a little-endian buffer that starts at byte {@code origin} and has four bytes to spare. */
    int get(ByteBuffer data, long origin, long sample) {
        int word = data.getInt((int) (groupStart(sample) - origin));
        int place = (int) (sample % samples);
        int raw = switch (this) {
            case DIFFERENCES, LITTLE_16, LITTLE_24, LITTLE_32 -> word;
            case BIG_16 -> Integer.reverseBytes(word) >> 16;
            case OFFSET_8, OFFSET_16 -> word ^ (1 << (bits - 1));
            case PAIRS_12 -> place == 0 ? word : ((word >> 16) & 0xFF) | ((word >> 4) & 0xF00);
            case SPLIT_TRIPLES_10 -> place < 2 ? word >> (16 * place + 1) : ((word >> 11) & 0x1F) | ((word >> 27) << 5);
            case TRIPLES_10 -> word >> (10 * place);
        };
        return (raw << (32 - bits)) >> (32 - bits);
    }
}
