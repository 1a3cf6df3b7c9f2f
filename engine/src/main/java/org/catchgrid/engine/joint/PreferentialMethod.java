package org.catchgrid.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.JointPosterior;
import org.catchgrid.engine.method.MaximumLikelihood;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.RestrictedLikelihood;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Fits catch models together with the counts of their sets, and gives back what concerns the catches.
 *
 * @param joining makes a joint model whose last member is the counts
 * @param strengths how many of its first hyperparameters are strengths
 */
record PreferentialMethod(
        Method plain,
        Function<List<LatentModel>, JointModel> joining,
        int strengths,
        Function<double[], Summary> intervals)
        implements Method {
    @Override
    public List<Posterior> fit(Job job) {
        JointModel joint = joining.apply(job.models());
        // The counts' own posterior is never made, since it holds a copy of every field for each strength.
        Function<List<Posterior>, List<Posterior>> ofCatches = wholes ->
                new JointPosterior(joint, wholes.get(0)).members(job.models().size());
        List<Posterior> wholes = plain.fit(new Job(
                List.of(),
                ofCatches.andThen(job.watched()),
                job.seed(),
                job.workers(),
                job.progress(),
                List.of(joint)));
        List<Posterior> members = new ArrayList<>(ofCatches.apply(wholes));
        members.set(0, first(members.get(0), new JointPosterior(joint, wholes.get(0))));
        return List.copyOf(members);
    }

    /** The first member carries the log likelihood of all the catches, the warnings and the fleet's parameters. */
    private Posterior first(Posterior own, JointPosterior joint) {
        Posterior whole = joint.whole();
        JointModel.Member fleet =
                joint.model().members().get(joint.model().members().size() - 1);
        SparseRows design = fleet.model().design();
        double[] logLikelihoods = new double[whole.draws()];
        Arrays.setAll(
                logLikelihoods,
                d -> whole.logLikelihoods()[d]
                        - logLikelihood(
                                fleet,
                                design,
                                fleet.latent(whole.latent()[d], whole.hyperparameters()[d]),
                                whole.hyperparameters()[d]));
        Diagnostics all = whole.diagnostics();
        boolean atMaximum = plain instanceof MaximumLikelihood || plain instanceof RestrictedLikelihood;
        double atMeans = atMaximum
                ? Double.NaN
                : all.logLikelihood()
                        - logLikelihood(
                                fleet,
                                design,
                                fleet.meanLatent(whole.latent(), whole.hyperparameters()),
                                Vectors.mean(whole.hyperparameters()));
        double parameters = atMaximum ? all.parameters() : 2 * (atMeans - StatUtils.mean(logLikelihoods));
        return new Posterior(
                own.latent(),
                own.hyperparameters(),
                logLikelihoods,
                own.chains(),
                Stream.concat(own.estimates().stream(), estimates(joint, fleet).stream())
                        .toList(),
                new Diagnostics(all.converged(), all.warnings(), atMeans, parameters, all.measures()));
    }

    private static double logLikelihood(JointModel.Member fleet, SparseRows design, double[] latent, double[] values) {
        Response counts = fleet.model().response();
        Density density = counts.distribution().given(fleet.model().responseParameters(fleet.values(values)));
        return IntStream.range(0, design.rows())
                .mapToDouble(row -> density.logDensity(
                        counts.y()[row], 1, new double[] {counts.offset()[row] + design.dot(row, latent)}))
                .sum();
    }

    private List<Estimate> estimates(JointPosterior joint, JointModel.Member fleet) {
        IntFunction<Estimate> ofParameter = k -> estimate(
                joint,
                joint.model().parameters().get(k).hyperparameter().name(),
                joint.estimate(k).mean(),
                values -> values[k]);
        List<Estimate> estimates = new ArrayList<>(
                IntStream.range(0, strengths).mapToObj(ofParameter).toList());
        if (strengths > 1) {
            estimates.add(estimate(
                    joint,
                    PreferentialSampling.CHANGE,
                    joint.estimate(strengths - 1).mean() - joint.estimate(0).mean(),
                    values -> values[strengths - 1] - values[0]));
        }
        fleet.origins()
                .forEach(origin ->
                        estimates.add(ofParameter.apply(origin.position().orElseThrow())));
        return estimates;
    }

    /** The method's own value is kept, since an optimum is not the mean of its draws. */
    private Estimate estimate(JointPosterior joint, String name, double value, ToDoubleFunction<double[]> ofDraw) {
        Summary draws = intervals.apply(Arrays.stream(joint.whole().hyperparameters())
                .mapToDouble(ofDraw)
                .toArray());
        return new Estimate(Part.MAIN, name, new Summary(value, draws.sd(), draws.lower(), draws.upper()));
    }
}
