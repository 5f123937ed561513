package myobench.hardware.board;

import java.io.ByteArrayOutputStream;

/** How a number lies in a binary frame. The names are those of a board file. */
enum NumberType {
    INT8,
    UINT8,
    INT16LE,
    INT16BE,
    UINT16LE,
    UINT16BE,
    INT24LE,
    INT24BE,
    UINT24LE,
    UINT24BE,
    INT32LE,
    INT32BE,
    UINT32LE,
    UINT32BE,
    FLOAT32LE,
    FLOAT32BE;

    private final int bits = Integer.parseInt(name().replaceAll("\\D", ""));
    private final boolean bigEndian = name().endsWith("BE");
    private final boolean signed = !name().startsWith("U");
    private final boolean whole = !name().startsWith("F");

    int bits() {
        return bits;
    }

    int bytes() {
        return bits / Byte.SIZE;
    }

    boolean signed() {
        return signed;
    }

    boolean whole() {
        return whole;
    }

    /** The same with its bytes the other way round. */
    NumberType swapped() {
        return valueOf(bigEndian ? name().replace("BE", "LE") : name().replace("LE", "BE"));
    }

    double read(byte[] bytes, int from) {
        long word = word(bytes, from);
        if (!whole) {
            return Float.intBitsToFloat((int) word);
        }
        return (double) (signed ? word << (Long.SIZE - bits) >> (Long.SIZE - bits) : word);
    }

    /** Its bits, as a number without a sign. */
    long word(byte[] bytes, int from) {
        long word = 0;
        for (int i = 0; i < bytes(); i++) {
            word |= (bytes[from + i] & 0xFFL) << shift(i);
        }
        return word;
    }

    void write(double value, ByteArrayOutputStream out) {
        long word = whole ? (long) value : Float.floatToIntBits((float) value);
        for (int i = 0; i < bytes(); i++) {
            out.write((int) (word >> shift(i)));
        }
    }

    private int shift(int place) {
        return Byte.SIZE * (bigEndian ? bytes() - 1 - place : place);
    }
}
