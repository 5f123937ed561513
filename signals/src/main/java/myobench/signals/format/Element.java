package myobench.signals.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A way to store one number. */
public enum Element {
    I1(1),
    U1(1),
    /** A byte of WAV, whose zero lies at 128. */
    OFFSET1(1),
    I2(2),
    U2(2),
    I3(3),
    I4(4),
    U4(4),
    I8(8),
    U8(8),
    F2(2),
    F4(4),
    /** The float of DEC's computers, as in some C3D files. */
    VAX4(4),
    F8(8),
    /** The 80 bits of an x86 long double, padded to 16 bytes. */
    F16(16);

    public final int bytes;

    Element(int bytes) {
        this.bytes = bytes;
    }

    public double get(ByteBuffer data, int at) {
        return switch (this) {
            case I1 -> data.get(at);
            case U1 -> Byte.toUnsignedInt(data.get(at));
            case OFFSET1 -> Byte.toUnsignedInt(data.get(at)) - 128;
            case I2 -> data.getShort(at);
            case U2 -> Short.toUnsignedInt(data.getShort(at));
            case I3 ->
                data.order() == ByteOrder.LITTLE_ENDIAN
                        ? (data.getShort(at + 1) << 8) | Byte.toUnsignedInt(data.get(at))
                        : (data.getShort(at) << 8) | Byte.toUnsignedInt(data.get(at + 2));
            case I4 -> data.getInt(at);
            case U4 -> (double) Integer.toUnsignedLong(data.getInt(at));
            case I8 -> (double) data.getLong(at);
            case U8 -> unsigned(data.getLong(at));
            case F2 -> half(data.getShort(at));
            case F4 -> data.getFloat(at);
            case VAX4 -> Float.intBitsToFloat(Integer.rotateLeft(data.getInt(at), 16)) / 4.0;
            case F8 -> data.getDouble(at);
            case F16 -> extended(data, at);
        };
    }

    private static double unsigned(long bits) {
        return 2.0 * (double) (bits >>> 1) + (double) (bits & 1);
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        double size = Math.scalb((double) ((bits & 0x3FF) + (exponent == 0 ? 0 : 1024)), Math.max(1, exponent) - 25);
        return exponent == 0x1F ? Double.NaN : bits < 0 ? -size : size;
    }

    private static double extended(ByteBuffer data, int at) {
        boolean little = data.order() == ByteOrder.LITTLE_ENDIAN;
        short head = data.getShort(at + (little ? 8 : 6));
        double size = Math.scalb(unsigned(data.getLong(at + (little ? 0 : 8))), (head & 0x7FFF) - 16_383 - 63);
        return head < 0 ? -size : size;
    }
}
