package org.catchgrid.calibration.forecast;

import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A stock on a square of sea, whose log density is a level, a lasting pattern and a pattern that changes. A pattern is
 * a sum of plane waves, so it owes nothing to the fields that are fitted to it.
 */
final class ShiftingStock {
    static final double SIDE_KM = 100;

    private static final int WAVES = 30;

    /** The patterns' correlation at a distance d is about {@code exp(-(d / SCALE_KM)² / 2)}. */
    private static final double SCALE_KM = 25;

    private static final double LASTING_SD = 0.7;
    private static final double CHANGING_SD = 0.35;
    private static final double PERSISTENCE = 0.6;

    private final double[] level;
    private final double[] east;
    private final double[] north;

    /** {@code [year][wave]}: the weights of the cosines, and then of the sines. */
    private final double[][] weights;

    ShiftingStock(LevelPath path, int years, UniformRandomProvider random) {
        level = path.draw(years, random);
        east = Vectors.times(1 / SCALE_KM, Normals.draw(WAVES, random));
        north = Vectors.times(1 / SCALE_KM, Normals.draw(WAVES, random));
        double[] lasting = Vectors.times(LASTING_SD, Normals.draw(2 * WAVES, random));
        double[] changing = Normals.draw(2 * WAVES, random);
        weights = new double[years][];
        for (int year = 0; year < years; year++) {
            weights[year] = Vectors.times(1 / Math.sqrt(WAVES), Vectors.plus(lasting, CHANGING_SD, changing));
            changing = Vectors.plus(
                    Vectors.times(PERSISTENCE, changing),
                    Math.sqrt(1 - PERSISTENCE * PERSISTENCE),
                    Normals.draw(2 * WAVES, random));
        }
    }

    /** Returns the expected catch of a tow at a place, in km from the south-west corner. */
    double density(int year, double x, double y) {
        double log = level[year];
        for (int wave = 0; wave < WAVES; wave++) {
            double phase = east[wave] * x + north[wave] * y;
            log += weights[year][wave] * Math.cos(phase) + weights[year][WAVES + wave] * Math.sin(phase);
        }
        return Math.exp(log);
    }
}
