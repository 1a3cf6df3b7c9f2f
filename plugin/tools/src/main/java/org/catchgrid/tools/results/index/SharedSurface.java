package org.catchgrid.tools.results.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.GroundPrediction;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.model.AlikeSteps;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.CatchabilityScenario;
import org.catchgrid.tools.results.model.PredictionDesigns;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.domain.Study;

/**
 * Time steps that are predicted in one pass over the ground.
 *
 * @param scaled whether CPUE at every step and setting is that at the first times a factor, which is the same at all
 *     points. If not, there is only one step
 */
record SharedSurface(CatchModel model, Fit fit, CatchabilityScenario scenario, int[] times, boolean scaled) {
    /** The steps of one pass hold at most about this many values for their maps and their fished ground. */
    private static final long MOST_VALUES = 18_000_000;

    /** Divides all the time steps, in order. */
    static List<SharedSurface> of(CatchModel model, Fit fit, CatchabilityScenario scenario) {
        Study study = model.study();
        boolean scaled = fit.isLogLinear()
                && study.analysis().find(IndexKeys.CEILING).isEmpty()
                && AlikeSteps.separable(model, scenario);
        long values =
                (2L + scenario.settings().size()) * study.domain().ground().size();
        int most = scaled ? (int) Math.max(1, MOST_VALUES / values) : 1;
        List<SharedSurface> all = new ArrayList<>();
        for (int[] alike : AlikeSteps.of(model, scenario)) {
            for (int from = 0; from < alike.length; from += most) {
                int[] times = Arrays.copyOfRange(alike, from, Math.min(alike.length, from + most));
                all.add(new SharedSurface(model, fit, scenario, times, scaled));
            }
        }
        return all;
    }

    /** Returns the places that are evaluated, in a piece of the ground. */
    List<Places> places(PredictionDesigns.Piece piece) {
        return piece.at(times[0], scenario, scaled ? 1 : scenario.settings().size());
    }

    /** Returns a pass over the ground that has not yet run. */
    GroundPrediction prediction() {
        return new GroundPrediction(fit, model.designs().pieces().map(this::places));
    }

    /** Returns each step, with the factors of its settings. */
    List<ScaledStep> steps() {
        if (!scaled) {
            return List.of(new ScaledStep(
                    times[0], Collections.nCopies(scenario.settings().size(), Vectors.filled(fit.draws(), 1))));
        }
        List<List<double[]>> levels = Arrays.stream(times)
                .mapToObj(time -> model.designs().atFirstPoint(time, scenario).stream()
                        .map(point -> point.levelsWithoutFields(fit))
                        .toList())
                .toList();
        double[] base = levels.get(0).get(0);
        return IntStream.range(0, times.length)
                .mapToObj(k -> new ScaledStep(
                        times[k],
                        levels.get(k).stream()
                                .map(own -> Arrays.stream(Vectors.plus(own, -1, base))
                                        .map(Math::exp)
                                        .toArray())
                                .toList()))
                .toList();
    }
}
