/** Tasks that a virtual user does in closed loop. */
package myobench.scenarios.loop;
