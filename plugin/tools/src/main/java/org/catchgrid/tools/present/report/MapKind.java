package org.catchgrid.tools.present.report;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;

/** The three maps of each time step. */
public enum MapKind {
    CPUE,
    EFFECT,
    VARIANCE;

    /** Scales are set from at most about this many values. */
    private static final int SCALE_SAMPLE = 200_000;

    /** Returns its value at each prediction point. */
    public double[] of(Surface surface) {
        return switch (this) {
            case CPUE -> surface.cpue();
            case EFFECT -> surface.effect();
            case VARIANCE -> surface.variance();
        };
    }

    /** Returns one scale for all times. */
    public Scale scale(List<Surface> surfaces, LevelScale levels) {
        double[] values = sample(surfaces);
        return switch (this) {
            case CPUE -> Scale.sequential(Scheme.CPUE, values);
            case EFFECT -> levels instanceof LevelScale.Log ? Scale.aboutOne(values) : Scale.aboutZero(values);
            case VARIANCE -> Scale.sequential(Scheme.VARIANCE, values);
        };
    }

    /** Thins the values but keeps each time's least, which the first class must reach. */
    private double[] sample(List<Surface> byTime) {
        int stride = (int) (1 + (long) byTime.size() * byTime.get(0).cpue().length / SCALE_SAMPLE);
        int each = (byTime.get(0).cpue().length - 1) / stride + 2;
        double[] sample = new double[each * byTime.size()];
        for (int t = 0; t < byTime.size(); t++) {
            double[] values = of(byTime.get(t));
            sample[t * each] = StatUtils.min(values);
            for (int i = 1; i < each; i++) {
                sample[t * each + i] = values[(i - 1) * stride];
            }
        }
        return sample;
    }
}
