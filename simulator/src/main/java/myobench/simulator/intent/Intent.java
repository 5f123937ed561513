package myobench.simulator.intent;

/** What a subject means to do. It is asked once every 10 ms, in order, so it may react to what it has caused. */
public interface Intent {
    /** Fills in each muscle's share of its maximal force, in the order of the anatomy. */
    void efforts(double timeS, double[] shares);
}
