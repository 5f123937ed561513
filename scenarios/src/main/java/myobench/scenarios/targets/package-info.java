/** Proportional control: tests a system that predicts continuous values, on recordings or on a tracking task. */
package myobench.scenarios.targets;
