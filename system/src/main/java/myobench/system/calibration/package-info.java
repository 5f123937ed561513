/** Adapts a model to another session from a few trials: channel gains, order and rotation. */
package myobench.system.calibration;
