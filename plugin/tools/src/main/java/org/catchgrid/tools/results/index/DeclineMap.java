package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.predict.Decline;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.GroundPrediction;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.PredictionDesigns;

/** The chance that CPUE at each prediction point has fallen between two periods. */
public final class DeclineMap {
    /** The designs of many time steps are held at once, so a large ground is taken in small pieces. */
    private static final int POINTS_AT_ONCE = 8 * GroundPrediction.BLOCK;

    /** A surface, and each draw's weight of it in the earlier and in the later mean. */
    private record Weights(SharedSurface surface, double[] before, double[] after) {}

    private DeclineMap() {}

    /** Works it out for the main scenario. */
    public static double[] of(CatchModel model, Fit fit, IndexPlan.Change change, Workers workers, Progress progress) {
        List<Weights> weights = SharedSurface.of(model, fit, model.designs().main()).stream()
                .filter(surface -> Arrays.stream(surface.times())
                        .anyMatch(time -> within(change.before(), time) || within(change.after(), time)))
                .map(surface -> {
                    List<ScaledStep> steps = surface.steps();
                    return new Weights(surface, weights(steps, change.before()), weights(steps, change.after()));
                })
                .toList();
        return model.designs()
                .pieces(POINTS_AT_ONCE)
                .map(piece -> workers.map(weights.size(), k -> contributions(weights.get(k), piece)).stream()
                        .flatMap(List::stream)
                        .toList())
                .flatMapToDouble(all -> Arrays.stream(Decline.chance(fit, all, workers, progress)))
                .toArray();
    }

    /** Every surface has the same number of settings, so their sum can stand for their mean. */
    private static List<Decline.Contribution> contributions(Weights weights, PredictionDesigns.Piece piece) {
        return weights.surface.places(piece).stream()
                .map(places -> new Decline.Contribution(places, weights.before, weights.after))
                .toList();
    }

    private static double[] weights(List<ScaledStep> steps, int[] period) {
        double[] sum = new double[steps.get(0).factors().length];
        steps.stream()
                .filter(step -> within(period, step.time()))
                .forEach(step -> Vectors.add(sum, 1.0 / period.length, step.factors()));
        return sum;
    }

    private static boolean within(int[] period, int time) {
        return Arrays.stream(period).anyMatch(own -> own == time);
    }
}
