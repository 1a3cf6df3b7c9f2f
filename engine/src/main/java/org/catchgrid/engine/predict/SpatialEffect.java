package org.catchgrid.engine.predict;

import java.util.ArrayList;
import java.util.List;

/** Sums how much of each point's level is due to the spatial terms, over some of an evaluator's draws. */
final class SpatialEffect {
    private record Source(Setting setting, PointPredictor.FieldEffect effect) {}

    private final List<Source> sources = new ArrayList<>();
    private final double share;
    private final double[] sums;

    SpatialEffect(DrawEvaluator evaluator) {
        for (Setting setting : evaluator.settings()) {
            setting.predictors().forEach(predictor -> sources.add(new Source(setting, predictor.new FieldEffect())));
        }
        share = 1.0 / evaluator.settings().size();
        sums = new double[evaluator.cpue().length];
    }

    /** Adds the draw that the evaluator is at. It overwrites an array that has an entry for each point. */
    void add(double[] scratch) {
        for (Source source : sources) {
            source.effect().add(sums, share, source.setting().expectation(), scratch);
        }
    }

    double[] sums() {
        double[] all = sums.clone();
        sources.forEach(source -> source.effect().finish(all));
        return all;
    }
}
