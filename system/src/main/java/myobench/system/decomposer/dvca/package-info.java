/** Differentially variable component analysis (dVCA), as published and for real signals. */
package myobench.system.decomposer.dvca;
