package org.catchgrid.engine.family;

/**
 * A record's effort, trials and weight, without its catch.
 *
 * @param per CPUE is catch per this much effort
 * @param trials how many sets or hooks it pools
 * @param weight divides its dispersion, in a family that has one
 * @param room the catch at which its gear was full, in a family that is censored; otherwise infinite
 */
public record Haul(double effort, double per, double trials, double weight, double room) {
    /** Makes a haul whose gear never fills. */
    public Haul(double effort, double per, double trials, double weight) {
        this(effort, per, trials, weight, Double.POSITIVE_INFINITY);
    }

    /** Returns one set of weight 1. */
    public static Haul single(double effort, double per) {
        return new Haul(effort, per, 1, 1);
    }

    /** Returns the catch that gives a CPUE. */
    double catchAt(double cpue) {
        return cpue * effort / per;
    }
}
