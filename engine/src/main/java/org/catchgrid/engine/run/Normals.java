package org.catchgrid.engine.run;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Standard normal numbers. */
public final class Normals {
    private Normals() {}

    /** Draws a vector of them. */
    public static double[] draw(int count, UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = normal.sample();
        }
        return values;
    }
}
