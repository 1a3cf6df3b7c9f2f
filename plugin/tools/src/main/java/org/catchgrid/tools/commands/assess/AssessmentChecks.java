package org.catchgrid.tools.commands.assess;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.stock.StockModel;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;

/** The reasons to doubt one assessment. */
record AssessmentChecks(Assessment assessment, StockModel model) {
    /** A posterior that keeps more than this share of its prior's spread rests mostly on that prior. */
    private static final double MOSTLY_PRIOR = 0.7;

    void warn(Notes notes) {
        String index = "the index '" + assessment.name() + "'";
        if (!assessment.posterior().converged()) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    UserMessage.of("The chains for " + index + " did not converge ("
                                    + AssessmentReport.mixing(assessment)
                                    + "), so do not use its results. Give a number for ")
                            .key(AssessTool.POWER, "--hyperstability")
                            .text(" or ")
                            .key(AssessTool.PROCESS_SD, "--process-error")
                            .text(" in place of an estimate, or narrow the priors."));
        }
        if (missesInRuns()) {
            notes.warn(UserMessage.of("The model misses " + index
                            + " on the same side for years together, so its intervals are too narrow."
                            + " Check that the catches are complete and that the index follows"
                            + " abundance, or raise or estimate ")
                    .key(AssessTool.PROCESS_SD, "--process-error")
                    .text("."));
        }
        if (model.hasProcessError() && leansOnProcessError()) {
            notes.warn("The model follows " + index
                    + " only by a process error that keeps to one side, so the catches do"
                    + " not explain its trend, and MSY means little." + " Check that the catches are complete, and that"
                    + " catchability has not drifted.");
        }
        if (model.power().isEmpty() && spreadOfLogPower() > MOSTLY_PRIOR * StockModel.LOG_POWER.sd()) {
            notes.warn(UserMessage.of("The data say little of how hyperstable " + index
                            + " is, so its depletion rests on" + " the prior for the power. Compare a few numbers for ")
                    .key(AssessTool.POWER, "--hyperstability")
                    .text(", such as 0.5, 0.75 and 1."));
        }
    }

    /**
     * Tells whether the misfits come in runs: the correlation of each log residual with the next is more than twice its
     * standard error, {@code 1 / √T}, above zero.
     */
    private boolean missesInRuns() {
        double[] observed = assessment.observed();
        double[] residuals = IntStream.range(0, observed.length)
                .mapToDouble(t -> Math.log(observed[t]
                        / assessment
                                .course(Assessment.Course.FITTED_INDEX)
                                .get(t)
                                .median()))
                .filter(Double::isFinite)
                .toArray();
        double products = IntStream.range(1, residuals.length)
                .mapToDouble(t -> residuals[t - 1] * residuals[t])
                .sum();
        return products > 2 / Math.sqrt(residuals.length) * Vectors.dot(residuals, residuals);
    }

    /**
     * Tells whether, in most draws, the process errors over the index's years add up to more than 2 standard errors.
     */
    private boolean leansOnProcessError() {
        double[] observed = assessment.observed();
        int[] seen = IntStream.range(0, observed.length)
                .filter(t -> !Double.isNaN(observed[t]))
                .toArray();
        int first = seen[0];
        int last = seen[seen.length - 1];
        double[] sds = assessment.values(Assessment.Quantity.PROCESS_SD);
        double[] sums = new double[sds.length];
        IntStream.rangeClosed(first + 1, last)
                .forEach(year -> Vectors.add(sums, 1, assessment.values(Assessment.Course.PROCESS_DEVIATION, year)));
        Arrays.setAll(sums, draw -> sums[draw] / (sds[draw] * Math.sqrt(last - first)));
        return Math.abs(StatUtils.percentile(sums, 50)) > 2;
    }

    private double spreadOfLogPower() {
        return Math.sqrt(StatUtils.variance(Arrays.stream(assessment.values(Assessment.Quantity.POWER))
                .map(Math::log)
                .toArray()));
    }
}
