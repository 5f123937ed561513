/** Decomposes high-density recordings by convolutive blind source separation. */
package myobench.system.decomposer.grid;
