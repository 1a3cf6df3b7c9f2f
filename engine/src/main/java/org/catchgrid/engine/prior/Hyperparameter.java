package org.catchgrid.engine.prior;

/**
 * A parameter of a term's precision or of a family.
 *
 * @param name as it is reported, such as {@code sd(car[2])}; terms of one predictor that use one name share the
 *     parameter
 * @param prior the default, which a model may replace
 * @param start where the search for the mode begins
 * @param otherStart where a second search begins, in case the posterior has two modes
 */
public record Hyperparameter(String name, Range range, Prior prior, double start, double otherStart) {
    /** Returns the standard deviation of an effect, with the default prior for a predictor of the given spread. */
    public static Hyperparameter sd(String of, double spread) {
        return new Hyperparameter(
                "sd(" + of + ")", Range.POSITIVE, PenalisedComplexity.forSpread(spread), spread / 2, spread / 20);
    }

    /**
     * Returns the range of a field over ground of the given width. Its default prior has {@code P(range < width / 20) =
     * 0.05}.
     */
    public static Hyperparameter range(String name, double width) {
        return new Hyperparameter(name, Range.POSITIVE, new PenalisedRange(width / 20, 0.05), width / 5, width / 10);
    }

    /** Returns this parameter with another prior. */
    public Hyperparameter withPrior(Prior other) {
        return new Hyperparameter(name, range, other, start, otherStart);
    }

    /** Returns this parameter under another name. */
    public Hyperparameter named(String other) {
        return new Hyperparameter(other, range, prior, start, otherStart);
    }
}
