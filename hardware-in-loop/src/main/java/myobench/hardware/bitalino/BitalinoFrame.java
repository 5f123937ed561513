package myobench.hardware.bitalino;

/**
 * The frame for a number of channels. As one little-endian integer it holds, from the top: four bits each of sequence,
 * CRC and digital pins, then the channels.
 */
record BitalinoFrame(int channels) {
    static final int SEQUENCE_PERIOD = 16;

    private static final int HEAD_BITS = 12;
    private static final byte[] TIMES_X8 = new byte[16];

    static {
        for (int value = 0; value < TIMES_X8.length; value++) {
            TIMES_X8[value] = (byte) remainder(value << 8);
        }
    }

    /** Only the first four channels in use get all ten bits. */
    static int bits(int channel) {
        return channel < 4 ? 10 : 6;
    }

    /** The remainder by x^4 + x + 1, with the CRC's own place taken as zero. */
    static int crc(byte[] bytes, int from, int length) {
        int crc = 0;
        for (int i = 0; i < length; i++) {
            crc = TIMES_X8[crc] ^ remainder(bytes[from + i] & (i == length - 1 ? 0xF0 : 0xFF));
        }
        return crc;
    }

    /** Ends a frame or a status with its CRC. */
    static byte[] sealed(byte[] bytes) {
        bytes[bytes.length - 1] |= (byte) crc(bytes, 0, bytes.length);
        return bytes;
    }

    int bytes() {
        return (HEAD_BITS + 10 * Math.min(4, channels) + 6 * Math.max(0, channels - 4) + 7) / 8;
    }

    /** Fills in the codes, and returns the digital pins I1, I2, O1 and O2 as four bits. */
    int unpack(byte[] frame, double[] codes) {
        long word = 0;
        for (int i = frame.length - 1; i >= 0; i--) {
            word = (word << 8) | (frame[i] & 0xFF);
        }
        int shift = 8 * frame.length - HEAD_BITS;
        int pins = (int) (word >>> shift) & 0xF;
        for (int c = 0; c < channels; c++) {
            shift -= bits(c);
            codes[c] = (int) (word >>> shift) & ((1 << bits(c)) - 1);
        }
        return pins;
    }

    byte[] pack(int sequence, int pins, int[] codes) {
        byte[] frame = new byte[bytes()];
        int shift = 8 * frame.length - HEAD_BITS;
        long word = (((long) sequence << 8) | pins) << shift;
        for (int c = 0; c < channels; c++) {
            shift -= bits(c);
            word |= (long) codes[c] << shift;
        }
        for (int i = 0; i < frame.length; i++) {
            frame[i] = (byte) (word >>> (8 * i));
        }
        return sealed(frame);
    }

    /** As x^4 is x + 1, the high part folds onto the low one. */
    private static int remainder(int polynomial) {
        int rest = polynomial;
        while (rest > 0xF) {
            int high = rest >> 4;
            rest = (rest & 0xF) ^ high ^ (high << 1);
        }
        return rest;
    }
}
