/** Proportional and simultaneous control: regression from envelopes to continuous values. */
package myobench.system.recognizer.proportional;
