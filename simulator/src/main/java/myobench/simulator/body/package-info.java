/** Anatomy: the limb, its muscles and their motor units. */
package myobench.simulator.body;
