package org.catchgrid.tools.results.search;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.diagnose.Replicates;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Screening;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.records.Records;

/**
 * A model that has been fitted quickly, to be compared with others.
 *
 * @param model on the samples of the ground and the records
 * @param fits one for each of the family's responses
 * @param index the mean index
 * @param catchRatio the total catch that it expects of the records, over the total that they hold
 * @param scores each record's leave-one-out log density, on the scale of the catch; NaN if the family has none
 */
record ScreenedModel(CatchModel model, List<Screening> fits, Index index, double catchRatio, double[] scores) {
    /** Summarises the fits of a model's responses. */
    static ScreenedModel of(CatchModel model, List<Screening> fits, Job job) {
        Fit fit = model.fitted(fits.stream().map(Screening::posterior).toList());
        double[][] draws = Indices.meanDraws(model, fit, job.workers(), job.progress());
        Records records = model.study().records();
        Replicates replicates = Replicates.of(
                fit,
                model.designs()::atRecords,
                records.catches(),
                model.designs().dispersionOfRecords(),
                new int[records.size()],
                job);
        return new ScreenedModel(
                model,
                fits,
                Index.of(Indices.MEAN, draws, IntStream.range(0, draws.length).toArray(), IntervalLevel.USUAL),
                StatUtils.mean(replicates.totals()[0])
                        / Vectors.sum(FitDiagnostics.observedTotals(model.study(), model.family())),
                scores(model, fits));
    }

    private static double[] scores(CatchModel model, List<Screening> fits) {
        double[] scores = model.logJacobians();
        for (int m = 0; m < fits.size(); m++) {
            int[] records = model.models().get(m).response().records();
            double[] own = fits.get(m).leaveOneOut();
            for (int row = 0; row < records.length; row++) {
                scores[records[row]] += own.length == 0 ? Double.NaN : own[row];
            }
        }
        return scores;
    }

    FamilyName family() {
        return Families.name(model.study());
    }

    double score() {
        return Vectors.sum(scores);
    }

    /** Returns how far it misses the total catch, as the size of the log of the ratio. */
    double miss() {
        return Double.isNaN(catchRatio) ? Double.POSITIVE_INFINITY : Math.abs(Math.log(catchRatio));
    }

    /** Returns the standard error of the difference between its score and another's on the same records. */
    double errorOfLeadOver(ScreenedModel other) {
        return Math.sqrt(scores.length * StatUtils.variance(Vectors.plus(scores, -1, other.scores)));
    }

    /** Returns a hyperparameter's value in each part that has it. */
    double[] values(String name) {
        return fits.stream()
                .flatMap(fit -> fit.posterior().estimates().stream())
                .filter(estimate -> estimate.name().equals(name))
                .mapToDouble(estimate -> estimate.summary().mean())
                .toArray();
    }
}
