/** Validates an amplifier, and replays a scenario through one. */
package myobench.scenarios.bench;
