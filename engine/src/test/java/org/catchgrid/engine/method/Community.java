package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.joint.SharedFactors;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.InTime;
import org.catchgrid.engine.term.Term;

/**
 * Simulated species on a row of sites, whose fields are AR(1) along the row. Every species is sampled at every site.
 */
record Community(List<LatentModel> models, int sites) {
    static final int FIELD = 1;

    /** Draws catches whose log means are 1 plus two common fields times {@code loadings[species][factor]}. */
    static Community simulate(List<Family> families, double[][] loadings, int sites, int repeats, Random random) {
        double[][] factors = new double[2][sites];
        for (double[] factor : factors) {
            for (int s = 0; s < sites; s++) {
                factor[s] = s == 0 ? random.nextGaussian() : 0.6 * factor[s - 1] + 0.8 * random.nextGaussian();
            }
        }
        int n = sites * repeats;
        int[] site = IntStream.range(0, n).map(i -> i % sites).toArray();
        UniformRandomProvider noise = new Seed(random.nextLong()).generator();
        List<LatentModel> models = new ArrayList<>();
        for (int c = 0; c < families.size(); c++) {
            Family family = families.get(c);
            double[] own = loadings[c];
            double[] amount = Arrays.stream(site)
                    .mapToDouble(s -> family.simulate(
                            new double[] {0.5, 1.4},
                            Vectors.filled(family.parts().size(), 1 + own[0] * factors[0][s] + own[1] * factors[1][s]),
                            Haul.single(1, 1),
                            noise))
                    .toArray();
            Response response = family.responses(new Catches(amount, Vectors.filled(n, 1), 1))
                    .get(0);
            List<Effect> effects = new ArrayList<>();
            for (Predictor predictor : response.predictors()) {
                Term field = new InTime(
                        new Exchangeable(1, Hyperparameter.sd("field", 1)),
                        new Dynamics.Autoregression(new Range(-1, 1)),
                        IntStream.range(1, sites).map(s -> 1).toArray());
                effects.add(new Effect(
                        predictor.part(),
                        new FixedEffects(List.of("(Intercept)"), List.of(new Normal(0, 3))),
                        SparseRows.ofColumns(Vectors.filled(n, 1))));
                effects.add(new Effect(predictor.part(), field, SparseRows.indicators(site, sites)));
            }
            models.add(new LatentModel(response, effects));
        }
        return new Community(models, sites);
    }

    JointModelBuilder builder() {
        return new JointModelBuilder(
                IntStream.range(0, models.size()).mapToObj(c -> "s" + c).toList(), models);
    }

    List<MemberEffect> each(int effect) {
        return IntStream.range(0, models.size())
                .mapToObj(c -> new MemberEffect(c, effect))
                .toList();
    }

    SharedFactors factors(JointModelBuilder builder, int count) {
        return new SharedFactors(
                builder,
                each(FIELD),
                "field",
                count,
                models.stream()
                        .map(model -> Arrays.copyOfRange(Screening.firstMode(model, Progress.NONE), 1, 1 + sites))
                        .toList());
    }

    static Posterior fit(Method method, JointModel model, int threads) {
        try (Workers workers = new Workers(threads)) {
            return method.fit(Job.ofJoints(List.of(model), new Seed(1), workers, Progress.NONE))
                    .get(0);
        }
    }
}
