package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.catchgrid.tools.base.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The truth is made from waves with a Matérn spectrum, with no mesh, so it is independent of the finite elements that
 * fit it.
 */
class BlueSharkTest {
    private static double fitted(String parameter, String column) {
        Table row = Samples.rows(Samples.fit("blue-shark").folder().resolve("parameters.csv"), "name", parameter);
        assertThat(row.size()).as("rows for %s", parameter).isEqualTo(1);
        return row.numbers(column)[0];
    }

    /**
     * Each estimate must lie within a fixed distance of the truth, and its standard deviation must be under two thirds
     * of that distance, so a vague fit fails. The distance is half the truth for the ranges and the sds: the ground is
     * only five ranges across, which fixes them no better than to a fifth or so. It must also lie within three of its
     * own standard deviations, which leaves about 1 simulated fishery in 50 to fail on one of the seven by chance.
     */
    @ParameterizedTest
    @CsvSource({
        "range_km, 900, 450",
        "range_major_km, 1273, 636",
        "range_minor_km, 636, 318",
        "sd(matern), 0.7, 0.35",
        "sd(matern:time), 0.35, 0.175",
        "bearing_degrees, 70, 15",
        "rho, 0.6, 0.3"
    })
    void theFieldsGiveBackTheirParameters(String parameter, double truth, double distance) {
        double sd = fitted(parameter, "sd");

        assertThat(sd).as("sd of %s", parameter).isLessThan(distance * 2 / 3);
        assertThat(fitted(parameter, "estimate"))
                .as(parameter)
                .isCloseTo(truth, within(distance))
                .isCloseTo(truth, within(3 * sd));
    }

    /** Records fix these two ratios much better than their parts. A field with no anisotropy has a stretch of 1. */
    @Test
    void theRatiosAreFoundMoreClosely() {
        double stretch = fitted("range_major_km", "estimate") / fitted("range_minor_km", "estimate");
        double kmPerSd = fitted("range_km", "estimate") / fitted("sd(matern)", "estimate");

        assertThat(stretch).isCloseTo(2, within(0.5));
        assertThat(kmPerSd).isCloseTo(900 / 0.7, withinPercentage(20));
    }
}
