package org.catchgrid.engine.predict;

import java.util.Arrays;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The maps of a prediction at one time.
 *
 * @param cpue each point's posterior mean CPUE
 * @param effect what the spatial terms do to each point's level, averaged over draws and shown on the family's
 *     {@link LevelScale}: for a log scale, the geometric mean of the multiplier
 * @param variance the posterior variance of each point's level
 */
public record Surface(double[] cpue, double[] effect, double[] variance) {
    /** Gathers a surface. */
    public static final class Builder implements DrawEvaluator.Tally {
        private final int draws;
        private final LevelScale scale;
        private final double[] cpue;
        private final double[] effect;
        private final double[] meanLevel;
        private final double[] squares;

        public Builder(Fit fit, int points) {
            draws = fit.draws();
            scale = fit.family().scale();
            cpue = new double[points];
            effect = new double[points];
            meanLevel = new double[points];
            squares = new double[points];
        }

        @Override
        public void see(int draw, DrawEvaluator at) {
            double[] level = at.level();
            double share = 1.0 / (draw + 1);
            for (int i = 0; i < level.length; i++) {
                // Welford's update, which loses no digits when the variance is small beside the mean.
                double change = level[i] - meanLevel[i];
                meanLevel[i] += change * share;
                squares[i] += change * (level[i] - meanLevel[i]);
            }
            Vectors.add(cpue, 1.0 / draws, at.cpue());
            at.addFieldEffect(effect);
        }

        /** Returns the surface, once every draw has been seen. */
        public Surface build() {
            return new Surface(
                    cpue,
                    Arrays.stream(effect).map(sum -> scale.effect(sum / draws)).toArray(),
                    Vectors.times(1.0 / (draws - 1), squares));
        }
    }
}
