package org.catchgrid.samples;

import java.util.Random;

/**
 * One species on the {@link Ocean}. Its log catch per 1,000 hooks is a year's level, a lasting surface, a surface that
 * is AR(1) across years, and effects of quarter, targeting cluster and vessel. Counts are negative binomial, and some
 * sets are zero whatever their mean.
 */
final class SharkStock {
    private static final double YEAR_TO_YEAR = 0.6;

    private final Species species;
    private final double[] lasting;
    private final double[][] logRates;
    private final double[] vessels;

    /**
     * What sets a species apart.
     *
     * @param rate the first year's catch per 1,000 hooks where every effect is zero, before extra zeros
     * @param trend the change in its logarithm from the first year to the last
     * @param eastward the change in its logarithm from the western edge of the ground to the eastern
     * @param size the negative binomial's size: the variance is {@code μ + μ² / size}
     * @param extraZeros the chance that a set is zero whatever its mean
     */
    record Species(
            double rate, double trend, double eastward, Spread spread, Effects effects, int size, double extraZeros) {}

    /** Standard deviations on the log scale; the yearly surface's is its stationary one. */
    record Spread(double lasting, double yearly, double vessel) {}

    /** Effects on the log scale. */
    record Effects(double[] quarter, double[] cluster) {}

    SharkStock(Species species, int years, int fleet, Random random) {
        this.species = species;
        lasting = Ocean.surface(species.spread().lasting(), random);
        logRates = new double[years][lasting.length];
        double[] yearly = new double[lasting.length];
        for (int year = 0; year < years; year++) {
            double kept = year == 0 ? 0 : YEAR_TO_YEAR;
            double[] fresh = Ocean.surface(species.spread().yearly() * Math.sqrt(1 - kept * kept), random);
            double level = StrictMath.log(species.rate()) + species.trend() * year / (years - 1);
            for (int node = 0; node < yearly.length; node++) {
                yearly[node] = kept * yearly[node] + fresh[node];
                logRates[year][node] =
                        level + lasting[node] + yearly[node] + species.eastward() * (Ocean.shareEast(node) - 0.5);
            }
        }
        vessels = new double[fleet];
        for (int vessel = 0; vessel < fleet; vessel++) {
            vessels[vessel] = species.spread().vessel() * random.nextGaussian();
        }
    }

    double lasting(double lon, double lat) {
        return Ocean.at(lasting, lon, lat);
    }

    /** Returns the mean catch per 1,000 hooks over the ground: first quarter, first cluster, no vessel effect. */
    double trueIndex(int year) {
        return (1 - species.extraZeros()) * Ocean.mean(node -> StrictMath.exp(logRates[year][node]));
    }

    /** Draws the number that a set catches. */
    int count(SharkFishery.LonglineSet set, Random random) {
        double eta = Ocean.at(logRates[set.date().getYear() - SharkFishery.FIRST_YEAR], set.lon(), set.lat())
                + species.effects().quarter()[(set.date().getMonthValue() - 1) / 3]
                + species.effects().cluster()[set.trip().cluster()]
                + vessels[set.trip().vessel()];
        if (random.nextDouble() < species.extraZeros()) {
            return 0;
        }
        // A gamma variable of whole shape is a sum of exponentials.
        double gamma = 0;
        for (int i = 0; i < species.size(); i++) {
            gamma += exponential(random);
        }
        return poisson(set.hooks() / 1000.0 * StrictMath.exp(eta) * gamma / species.size(), random);
    }

    /** Draws a Poisson count, as the arrivals before its mean. */
    static int poisson(double mean, Random random) {
        int count = 0;
        for (double time = exponential(random); time < mean; time += exponential(random)) {
            count++;
        }
        return count;
    }

    private static double exponential(Random random) {
        return -StrictMath.log(1 - random.nextDouble());
    }
}
