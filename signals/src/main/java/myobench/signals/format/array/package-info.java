/** Reads files of named arrays: MAT, HDF5, NPY and NPZ, with the layouts that makers export. */
package myobench.signals.format.array;
