package org.catchgrid.engine.joint;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Distribution;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.method.Curvature;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Several kinds of data that inform one density. Each is a {@link LatentModel} of its own records, with its own
 * distribution. The first has every effect. Each of the others has, in the same order, the first's effects in one part,
 * at its own records.
 */
public final class SharedDensity {
    private SharedDensity() {}

    /**
     * Makes the response of a further kind of data.
     *
     * @param own with one predictor, of that kind's records alone
     * @param part the first model's predictor that it informs
     * @param label goes after each of its parameters' names, as in {@code power[survey]}
     * @param records where its records are among all the catches
     */
    public static Response further(Response own, Part part, String label, int[] records) {
        if (own.predictors().size() != 1) {
            throw new IllegalArgumentException("A further kind of data must have one predictor");
        }
        Predictor predictor = own.predictors().get(0);
        return new Response(
                new Labelled(own.distribution(), label),
                List.of(new Predictor(part, predictor.centre(), predictor.spread())),
                Vectors.select(records, own.records()),
                own.y(),
                own.size(),
                own.power(),
                own.offset(),
                own.dispersion(),
                own.logJacobian());
    }

    /** Returns the joint model. Its latent vector is the first model's. */
    public static JointModel of(List<LatentModel> kinds) {
        JointModelBuilder builder = new JointModelBuilder(Collections.nCopies(kinds.size(), ""), kinds);
        share(builder, kinds.size());
        return builder.build();
    }

    /** States that the first few members of a joint model are kinds of data on one density. */
    public static void share(JointModelBuilder builder, int kinds) {
        int[] next = new int[kinds];
        for (Effect effect : builder.model(0).effects()) {
            builder.share(IntStream.range(0, kinds)
                    .filter(m -> m == 0
                            || builder.model(m).response().predictors().get(0).part() == effect.part())
                    .mapToObj(m -> new MemberEffect(m, next[m]++))
                    .toList());
        }
    }

    /**
     * Returns the precision of the first model's latent values that all the kinds of data give, from each one's
     * posterior.
     */
    public static Curvature curvature(List<LatentModel> kinds, List<Posterior> posteriors, Progress progress) {
        JointModel joint = of(kinds);
        double[] values = new double[joint.parameters().size()];
        for (int m = 0; m < kinds.size(); m++) {
            double[] own = Vectors.mean(posteriors.get(m).hyperparameters());
            for (int k = 0; k < own.length; k++) {
                values[joint.members().get(m).origins().get(k).position().orElseThrow()] = own[k];
            }
        }
        Posterior first = posteriors.get(0);
        return Curvature.of(
                joint,
                new Posterior(
                        first.latent(),
                        new double[][] {values},
                        first.logLikelihoods(),
                        1,
                        List.of(),
                        first.diagnostics()),
                progress);
    }

    private record Labelled(Distribution own, String label) implements Distribution {
        @Override
        public List<Hyperparameter> parameters(double spread, double size) {
            return own.parameters(spread, size).stream()
                    .map(parameter -> parameter.named(parameter.name() + "[" + label + "]"))
                    .toList();
        }

        @Override
        public Density given(double[] parameters) {
            return own.given(parameters);
        }
    }
}
