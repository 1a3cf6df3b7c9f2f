package org.catchgrid.engine.diagnose;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;

/**
 * A fit to some of the records, and its scores on others. The terms, their levels and their priors stay as they are, so
 * a level or a time step that has no record left comes from its prior, given the rest.
 *
 * @param posteriors one for each of the job's models, over all of its latent values
 * @param logDensities of each scored record's responses, without the Jacobian; 0 for the other records
 */
public record Holdout(List<Posterior> posteriors, double[] logDensities) {
    /**
     * Fits and scores.
     *
     * @param job the models of all the records, and where their fits may start
     * @param records how many there are in all
     * @throws org.catchgrid.engine.method.FitException if the records that are left cannot be fitted
     */
    public static Holdout of(Method method, Job job, int records, IntPredicate fitted, IntPredicate scored) {
        Function<IntPredicate, List<LatentModel>> at =
                keep -> job.models().stream().map(model -> model.select(keep)).toList();
        List<Posterior> posteriors =
                method.fit(new Job(at.apply(fitted), job.seed(), job.workers(), job.progress()).from(job.starts()));
        return new Holdout(
                posteriors,
                Pointwise.of(at.apply(scored), posteriors, records, job.workers(), job.progress())
                        .logMean());
    }

    public boolean converged() {
        return posteriors.stream().allMatch(posterior -> posterior.diagnostics().converged());
    }
}
