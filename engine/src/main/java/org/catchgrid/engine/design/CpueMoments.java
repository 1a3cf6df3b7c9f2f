package org.catchgrid.engine.design;

import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.family.LevelScale;

/**
 * CPUE at one point, averaged over the Gaussian of its predictors. By Stein's lemma, the mean derivatives give its best
 * linear approximation.
 *
 * @param cpueSlopes the mean derivative of CPUE in each predictor
 * @param levelSlopes the mean derivative of CPUE on the family's {@link LevelScale}
 */
record CpueMoments(double cpue, double[] cpueSlopes, double[] levelSlopes) {
    /** The three-point Gauss-Hermite rule. */
    private static final double[] NODES = {-Math.sqrt(3), 0, Math.sqrt(3)};

    private static final double[] WEIGHTS = {1.0 / 6, 2.0 / 3, 1.0 / 6};
    private static final double STEP = 1e-6;

    /** Takes the predictors' means, and the {@link StationInformation#root} of their covariance. */
    static CpueMoments of(Expectation expectation, LevelScale scale, double[] mean, double[] root) {
        int parts = mean.length;
        double cpue = 0;
        double[] cpueSlopes = new double[parts];
        double[] levelSlopes = new double[parts];
        for (int node = 0; node < (parts == 1 ? 3 : 9); node++) {
            double[] eta = mean.clone();
            double weight = WEIGHTS[node % 3];
            eta[0] += root[0] * NODES[node % 3];
            if (parts > 1) {
                eta[1] += root[1] * NODES[node % 3] + root[2] * NODES[node / 3];
                weight *= WEIGHTS[node / 3];
            }
            double level = expectation.level(eta);
            double here = scale.cpue(level);
            cpue += weight * here;
            for (int k = 0; k < parts; k++) {
                eta[k] += STEP;
                double moved = expectation.level(eta);
                eta[k] -= STEP;
                levelSlopes[k] += weight * (moved - level) / STEP;
                cpueSlopes[k] += weight * (scale.cpue(moved) - here) / STEP;
            }
        }
        return new CpueMoments(cpue, cpueSlopes, levelSlopes);
    }
}
