package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.internal.ArrayMath;

/** A range of the points under one setting of the held columns, at one draw. One thread owns it. */
final class Setting {
    private final LevelScale scale;
    private final Expectation[] expectations;
    private final double[] highestLevels;
    private final PointPredictor[] predictors;
    private final double[] level;
    private final double[] cpue;
    private int draw;

    Setting(Expectations all, Places places, int from, int to) {
        Fit fit = all.fit();
        scale = fit.family().scale();
        expectations = all.of(places.group());
        highestLevels = new double[places.ceilings().length == 0 ? 0 : to - from];
        Arrays.setAll(highestLevels, point -> scale.level(places.ceilings()[from + point]));
        predictors = new PointPredictor[fit.family().parts().size()];
        Arrays.setAll(
                predictors,
                part -> new PointPredictor(
                        fit.posteriorOfPart(part),
                        part,
                        expectations[0].isLinear(part),
                        places.designs().get(part),
                        from,
                        to));
        level = new double[to - from];
        cpue = new double[to - from];
    }

    /** Moves to a draw, and returns its CPUE at each point. */
    double[] evaluate(int next) {
        draw = next;
        double shared = expectations[draw].constant();
        for (PointPredictor predictor : predictors) {
            shared += predictor.moveTo(draw);
        }
        Arrays.fill(level, shared);
        for (PointPredictor predictor : predictors) {
            predictor.addTo(level, expectations[draw]);
        }
        if (highestLevels.length > 0) {
            ArrayMath.cap(level, highestLevels);
        }
        scale.cpue(level, cpue);
        return cpue;
    }

    double[] level() {
        return level;
    }

    double[] cpue() {
        return cpue;
    }

    Expectation expectation() {
        return expectations[draw];
    }

    List<PointPredictor> predictors() {
        return List.of(predictors);
    }
}
