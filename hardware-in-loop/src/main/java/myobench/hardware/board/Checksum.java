package myobench.hardware.board;

import java.util.zip.CRC32;

/** The checksums of a board file. Each is sent as the type that is usual for it. */
enum Checksum {
    SUM8(NumberType.UINT8),
    /** The byte that brings the sum to zero. */
    NEGATED_SUM8(NumberType.UINT8),
    XOR8(NumberType.UINT8),
    SUM16(NumberType.UINT16LE),
    CRC8(NumberType.UINT8),
    CRC8_MAXIM(NumberType.UINT8),
    CRC16_CCITT(NumberType.UINT16BE),
    CRC16_XMODEM(NumberType.UINT16BE),
    CRC16_MODBUS(NumberType.UINT16LE),
    CRC32(NumberType.UINT32LE);

    private final NumberType usualType;

    Checksum(NumberType usualType) {
        this.usualType = usualType;
    }

    NumberType usualType() {
        return usualType;
    }

    long of(byte[] bytes, int from, int to) {
        long sum = switch (this) {
            case CRC16_CCITT, CRC16_MODBUS, CRC32 -> mask();
            default -> 0;
        };
        for (int i = from; i < to; i++) {
            sum = add(sum, bytes[i] & 0xFF) & mask();
        }
        return this == CRC32 ? sum ^ mask() : sum;
    }

    private long add(long sum, int next) {
        return switch (this) {
            case SUM8, SUM16 -> sum + next;
            case NEGATED_SUM8 -> sum - next;
            case XOR8 -> sum ^ next;
            case CRC8 -> highBitFirst(sum, next, 0x07);
            case CRC16_CCITT, CRC16_XMODEM -> highBitFirst(sum, next, 0x1021);
            case CRC8_MAXIM -> lowBitFirst(sum, next, 0x8C);
            case CRC16_MODBUS -> lowBitFirst(sum, next, 0xA001);
            case CRC32 -> lowBitFirst(sum, next, 0xEDB88320L);
        };
    }

    private long highBitFirst(long before, int next, long polynomial) {
        int top = usualType.bits() - 1;
        long crc = before ^ ((long) next << (usualType.bits() - Byte.SIZE));
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc << 1) ^ (((crc >> top) & 1) * polynomial);
        }
        return crc;
    }

    private static long lowBitFirst(long before, int next, long polynomial) {
        long crc = before ^ next;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc >> 1) ^ ((crc & 1) * polynomial);
        }
        return crc;
    }

    private long mask() {
        return (1L << usualType.bits()) - 1;
    }
}
