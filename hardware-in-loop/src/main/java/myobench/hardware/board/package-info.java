/** Boards that a {@code .board.yaml} file describes: their keys, decoders, driver and emulated firmware. */
@NullMarked
package myobench.hardware.board;

import org.jspecify.annotations.NullMarked;
