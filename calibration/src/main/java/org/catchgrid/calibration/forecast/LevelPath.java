package org.catchgrid.calibration.forecast;

import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.sparse.Vectors;

/** How the log of a simulated stock's level moves from year to year. */
enum LevelPath {
    /** A random walk, as the automatic model assumes. */
    WALK(1, 0),
    /** Changes fade, and the stock returns to its mean. */
    STATIONARY(0.6, 0),
    /** A walk that also falls by about a tenth each year. */
    DECLINE(1, -0.1);

    private static final double STEP_SD = 0.2;

    private final double carry;
    private final double drift;

    LevelPath(double carry, double drift) {
        this.carry = carry;
        this.drift = drift;
    }

    double[] draw(int years, UniformRandomProvider random) {
        double[] level = Vectors.times(STEP_SD, Normals.draw(years, random));
        for (int year = 1; year < years; year++) {
            level[year] += carry * level[year - 1] + drift;
        }
        return level;
    }
}
