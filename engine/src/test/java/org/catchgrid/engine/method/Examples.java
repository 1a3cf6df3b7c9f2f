package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.catchgrid.engine.Graphs;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.IntrinsicCar;

/** Small models with simulated data. */
final class Examples {
    private Examples() {}

    /** Returns intercept + slope + a vessel effect + a CAR field on a graph in pieces, in each predictor. */
    static LatentModel mixed(Response response, Random random) {
        int n = response.y().length;
        List<Effect> effects = new ArrayList<>();
        for (Predictor predictor : response.predictors()) {
            Part part = predictor.part();
            effects.add(new Effect(
                    part,
                    new FixedEffects(List.of("(Intercept)", "x"), List.of(new Normal(0.5, 3), new Normal(0, 3))),
                    SparseRows.ofColumns(Vectors.filled(n, 1), random.doubles(n).toArray())));
            effects.add(new Effect(
                    part,
                    new Exchangeable(4, Hyperparameter.sd("vessel", 1)),
                    SparseRows.indicators(random.ints(n, 0, 4).toArray(), 4)));
            // Cell 8 has no records.
            effects.add(new Effect(
                    part,
                    new IntrinsicCar(new CarStructure(Graphs.inPieces()), Hyperparameter.sd("car", 1)),
                    SparseRows.indicators(random.ints(n, 0, 8).toArray(), 9)));
        }
        return new LatentModel(response, effects);
    }

    /** Returns whole-number catches with unequal effort, of which about {@code zeros} are zero. */
    static Catches catches(int count, double zeros, Random random) {
        double[] amount = random.doubles(count)
                .map(u -> u < zeros ? 0 : Math.ceil(Math.exp(1 + 0.8 * random.nextGaussian())))
                .toArray();
        return new Catches(amount, random.doubles(count, 1, 2).toArray(), 2);
    }

    static Posterior fit(Method method, LatentModel model, int threads) {
        try (Workers workers = new Workers(threads)) {
            return method.fit(new Job(List.of(model), new Seed(1), workers, Progress.NONE))
                    .get(0);
        }
    }

    static double[] column(double[][] draws, int position) {
        return Arrays.stream(draws).mapToDouble(draw -> draw[position]).toArray();
    }
}
