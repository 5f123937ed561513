package myobench.system.decomposer.trains;

/**
 * A unit from another stretch or recording, to be looked for.
 *
 * @param potential one row for each channel, with the firing on its middle sample
 * @param firings it is as noisy as the mean of so many
 * @param named whether it must stay one and the same unit; others may be parted, joined or dropped
 */
public record Known(double[][] potential, int firings, boolean named) {
    public Known with(double[][] other) {
        return new Known(other, firings, named);
    }
}
