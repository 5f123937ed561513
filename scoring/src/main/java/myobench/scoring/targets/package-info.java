/** Scores continuous outputs against the targets that they should follow. */
package myobench.scoring.targets;
