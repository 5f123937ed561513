/** Scores found motor units against true ones. */
package myobench.scoring.units;
