package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.internal.ArrayMath;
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
        private final double[] scratch;
        private final RunningVariance level;
        private final Map<DrawEvaluator, SpatialEffect> effects = new LinkedHashMap<>();

        public Builder(Fit fit, int points) {
            draws = fit.draws();
            scale = fit.family().scale();
            cpue = new double[points];
            scratch = new double[points];
            level = new RunningVariance(points);
        }

        @Override
        public void see(int draw, DrawEvaluator at) {
            level.add(at.level());
            ArrayMath.add(cpue, 1.0 / draws, at.cpue());
            effects.computeIfAbsent(at, SpatialEffect::new).add(scratch);
        }

        /** Returns the surface, once every draw has been seen. */
        public Surface build() {
            double[] effect = new double[cpue.length];
            effects.values().forEach(own -> Vectors.add(effect, 1.0 / draws, own.sums()));
            return new Surface(cpue, Arrays.stream(effect).map(scale::effect).toArray(), level.variance());
        }
    }
}
