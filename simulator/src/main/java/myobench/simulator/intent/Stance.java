package myobench.simulator.intent;

import myobench.simulator.body.Posture;

/** How the arm is to be held from a moment on. */
public record Stance(double startS, Posture posture, double wristDeg) {}
