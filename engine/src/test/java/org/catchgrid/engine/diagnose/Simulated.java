package org.catchgrid.engine.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.FixedEffects;

/** Catches from a known model: an intercept, and a random effect for every few records. */
record Simulated(Catches catches, int[] group, int groups) {
    private static final double GROUP_SD = 0.6;

    static Simulated from(Family family, double[] parameters, int count, int perGroup, UniformRandomProvider random) {
        int[] group = IntStream.range(0, count).map(i -> i / perGroup).toArray();
        double[] effects = Vectors.times(GROUP_SD, Normals.draw(count / perGroup, random));
        double[] effort = random.doubles(count, 0.5, 2).toArray();
        double[] amount = IntStream.range(0, count)
                .mapToDouble(i -> family.simulate(
                        parameters,
                        Arrays.copyOf(
                                new double[] {1 + effects[group[i]], 0.2},
                                family.parts().size()),
                        Haul.single(effort[i], 1),
                        random))
                .toArray();
        return new Simulated(new Catches(amount, effort, 1), group, effects.length);
    }

    List<LatentModel> models(Family family) {
        return family.responses(catches).stream()
                .map(response -> {
                    List<Effect> effects = new ArrayList<>();
                    for (Predictor predictor : response.predictors()) {
                        effects.add(new Effect(
                                predictor.part(),
                                new FixedEffects(List.of("(Intercept)"), List.of(new Normal(0, 5))),
                                SparseRows.indicators(new int[response.y().length], 1)));
                        if (predictor.part() == Part.MAIN && groups > 1) {
                            effects.add(new Effect(
                                    Part.MAIN,
                                    new Exchangeable(groups, Hyperparameter.sd("group", 1)),
                                    SparseRows.indicators(Vectors.select(group, response.records()), groups)));
                        }
                    }
                    return new LatentModel(response, effects);
                })
                .toList();
    }

    Fit fit(Family family, int draws, Seed seed, Workers workers) {
        List<LatentModel> models = models(family);
        return new Fit(
                family,
                catches.standard(),
                models,
                new Laplace(draws).fit(new Job(models, seed, workers, Progress.NONE)));
    }
}
