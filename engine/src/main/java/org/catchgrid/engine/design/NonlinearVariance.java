package org.catchgrid.engine.design;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The part of the variance of log indices that their linear approximation leaves out. It comes from the curvature of
 * the link, and from the family's parameters. It is measured in the fit's draws, as the variance of each log index
 * minus its linear approximation.
 *
 * <p>It is taken to be quadratic in the unknowns. A survey that leaves a share {@code ρ} of their variance then leaves
 * {@code 1 - (1 - ρ)²} of it. The share that is left of the linear variance stands in for {@code ρ}, so the best
 * stations for one criterion are the same with or without it.
 *
 * @param terms for each row of the criterion
 * @param before the linear variance with no survey, leaving out any free coefficients
 */
record NonlinearVariance(double[] terms, double before) {
    /** This many draws estimate a variance to about 10%. */
    private static final int DRAWS = 250;

    /** Returns a nonlinear variance of zero for each of some rows. */
    static NonlinearVariance none(int rows) {
        return new NonlinearVariance(new double[rows], 1);
    }

    /**
     * Measures each index's nonlinear variance from the fit's draws.
     *
     * @param weights a row for each index
     * @param linear a row for each index: the slopes of its log, divided by the root of their number
     */
    static double[] measure(Fit fit, int group, SurveyUnknowns unknowns, SparseRows weights, SparseRows linear) {
        List<SummaryStatistics> rests =
                Stream.generate(SummaryStatistics::new).limit(weights.rows()).toList();
        IntFunction<double[]> draws = unknowns.draws(fit);
        int count = Math.min(DRAWS, fit.draws());
        double[] eta = new double[unknowns.parts()];
        LevelScale scale = fit.family().scale();
        for (int d = 0; d < count; d++) {
            int draw = (int) ((long) d * fit.draws() / count);
            double[] x = draws.apply(draw);
            Expectation expectation = fit.family().expectation(fit.parameters(draw, group), fit.standard());
            double[] cpue = new double[unknowns.points()];
            for (int s = 0; s < unknowns.settings(); s++) {
                for (int point = 0; point < cpue.length; point++) {
                    for (int k = 0; k < eta.length; k++) {
                        eta[k] = unknowns.design(k, s).dot(point, x);
                    }
                    cpue[point] += scale.cpue(expectation.level(eta));
                }
            }
            for (int j = 0; j < rests.size(); j++) {
                double rest = Math.log(weights.dot(j, cpue)) / Math.sqrt(rests.size()) - linear.dot(j, x);
                if (Double.isFinite(rest)) {
                    rests.get(j).addValue(rest);
                }
            }
        }
        return rests.stream()
                .mapToDouble(rest -> rest.getN() > 1 ? rest.getVariance() : 0)
                .toArray();
    }

    double total() {
        return Vectors.sum(terms);
    }

    /**
     * Returns the share of the nonlinear variance that remains when the linear variance has fallen to the given value.
     */
    double share(double linear) {
        double left = Math.min(1, linear / before);
        return left * (2 - left);
    }
}
