package myobench.signals.format.c3d;

import java.nio.ByteOrder;
import myobench.signals.format.Element;

/** How a C3D file stores its numbers, in the order of their codes 84 to 86. */
enum Processor {
    INTEL,
    DEC,
    MIPS;

    ByteOrder order() {
        return this == MIPS ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    Element floats() {
        return this == DEC ? Element.VAX4 : Element.F4;
    }
}
