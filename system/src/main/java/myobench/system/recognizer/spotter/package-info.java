/** A recognizer that picks quick gestures out of other activity, and otherwise stays silent. */
package myobench.system.recognizer.spotter;
