/** The volume conductor: the potential on the skin from a current in the tissue. */
package myobench.simulator.conductor;
