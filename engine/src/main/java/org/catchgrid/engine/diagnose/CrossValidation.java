package org.catchgrid.engine.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;

/** Scores each record by a fit that has not seen it. */
public final class CrossValidation {
    private CrossValidation() {}

    /**
     * Returns the log predictive density of each catch. The terms, their levels and their priors stay as they are, so a
     * level that has no record left comes from its prior.
     *
     * @param foldOf each record's fold, numbered from 0
     * @param job the models of all the records, and where each fold's fit may start
     * @throws org.catchgrid.engine.method.FitException if a fold cannot be fitted
     */
    public static double[] logScores(
            Family family, Catches catches, int[] foldOf, Method method, Job job, Runnable ifUnconverged) {
        return logScores(logJacobians(family, catches), foldOf, method, job, ifUnconverged);
    }

    /** Returns the same for records that need not be of one family, given their {@link #logJacobians}. */
    public static double[] logScores(
            double[] logJacobians, int[] foldOf, Method method, Job job, Runnable ifUnconverged) {
        int folds = Arrays.stream(foldOf).max().orElseThrow() + 1;
        double[] scores = logJacobians.clone();
        List<Progress> pieces = job.progress().split(folds);
        job.workers()
                .map(folds, fold -> {
                    Holdout held = Holdout.of(
                            method,
                            new Job(job.models(), job.seed().child(fold), job.workers(), pieces.get(fold))
                                    .from(job.starts()),
                            foldOf.length,
                            record -> foldOf[record] != fold,
                            record -> foldOf[record] == fold);
                    if (!held.converged()) {
                        ifUnconverged.run();
                    }
                    return held.logDensities();
                })
                .forEach(held -> Vectors.add(scores, 1, held));
        return scores;
    }

    /** Returns, for each record, what turns the log density of its responses into that of its catch. */
    public static double[] logJacobians(Family family, Catches catches) {
        return IntStream.range(0, catches.size())
                .mapToDouble(record -> family.responses(catches.select(new int[] {record})).stream()
                        .mapToDouble(Response::logJacobian)
                        .sum())
                .toArray();
    }
}
