/** Reads the analogue channels of C3D, the format of motion capture. */
package myobench.signals.format.c3d;
