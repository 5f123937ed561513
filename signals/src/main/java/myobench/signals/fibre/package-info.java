/** A muscle fibre's action potential. The simulator and dVCA's first guess both use this formula. */
package myobench.signals.fibre;
