/** What a subject does: tasks, their timeline of episodes, and the effort of each muscle. */
package myobench.simulator.intent;
