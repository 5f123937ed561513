package myobench.scenarios.protocol;

import myobench.reports.Findings;

/** What a test of one system found, and the time that the system took. */
public record Evaluated(Findings findings, Cost cost) {}
