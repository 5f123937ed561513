/** A trained model: training, calibrating and saving it, and the rules that turn decisions into commands. */
package myobench.system.model;
