package org.catchgrid.calibration.fleet;

import java.util.random.RandomGenerator;

/**
 * The catch of a tow through schools of fish. Where fish are denser, schools are both more frequent and larger. Their
 * weights are lognormal, so catches have zeros and a heavier tail than a Tweedie or a gamma allows.
 */
final class SchoolingCatch {
    /** The mean catch of a vessel of power 1, where the density and the season's effect are 1. */
    static final double KG_AN_HOUR = 100;

    private static final double SCHOOLS_AN_HOUR = 0.9;
    private static final double SCHOOL_LOG_SD = 0.9;

    private SchoolingCatch() {}

    /** Returns the season's effect on catchability in a month from 1 to 12. Fish gather to spawn in May. */
    static double season(int month) {
        return 0.8 + 0.6 * Math.exp(2 * (Math.cos(2 * Math.PI * (month - 5) / 12) - 1));
    }

    /** Returns a lognormal multiplier with a mean of 1. */
    static double luck(double logSd, RandomGenerator random) {
        return Math.exp(logSd * random.nextGaussian() - logSd * logSd / 2);
    }

    /** Returns a catch in kg, whose mean is {@code KG_AN_HOUR × density × catchability × hours}. */
    static double draw(double density, double catchability, double hours, RandomGenerator random) {
        double schools = SCHOOLS_AN_HOUR * Math.pow(density, 0.65) * hours;
        double meanWeight = KG_AN_HOUR / SCHOOLS_AN_HOUR * Math.pow(density, 0.35) * catchability;
        double kg = 0;
        for (double met = random.nextExponential(); met < schools; met += random.nextExponential()) {
            kg += meanWeight * luck(SCHOOL_LOG_SD, random);
        }
        return kg;
    }
}
