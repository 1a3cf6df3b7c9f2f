package org.catchgrid.engine.method;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Derivatives;
import org.catchgrid.engine.family.Dispersion;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Leave-one-out predictive densities from one Laplace fit (Vehtari, Mononen, Tolvanen, Sivula and Winther, 2016). In
 * the fit, a record's predictor is {@code N(m, v)}, and its log likelihood has slope {@code g} and curvature {@code -w}
 * at {@code m}. Taking that quadratic out leaves what the other records say of the predictor: a normal of precision
 * {@code 1/v - w} and mean {@code m - g / (1/v - w)}. For a normal response this is exact. Otherwise that mean is also
 * moved by the other records' share of the correction for skewness.
 */
final class LeaveOneOut {
    private static final GaussIntegrator NODES = new GaussIntegratorFactory().hermite(21);

    /** Where a record alone informs its predictor, rounding could leave the rest no precision at all. */
    private static final double LEAST_SHARE = 1e-9;

    private LeaveOneOut() {}

    /**
     * Scores every row of a response that has one predictor.
     *
     * @param gaussian centred at the hyperparameters' values
     * @param covariance that approximation's own
     */
    static double[] logDensities(
            LatentModel model, Problem problem, double[] values, Approximation gaussian, double[] covariance) {
        double[] mode = gaussian.mode();
        double[] shift = Vectors.plus(gaussian.mean(covariance), -1, mode);

        Response response = model.response();
        Dispersion groups = response.dispersion();
        List<Density> densities = IntStream.range(0, groups.count())
                .mapToObj(group ->
                        response.distribution().given(groups.parametersOf(group, model.responseParameters(values))))
                .toList();
        double[] scores = new double[response.y().length];
        model.eachPieceOfDesign((design, first) -> {
            problem.progress().check();
            for (int i = 0; i < design.rows(); i++) {
                int row = first + i;
                scores[row] = score(
                        response,
                        row,
                        densities.get(groups.ofRecord()[row]),
                        design.dot(i, mode) + response.offset()[row],
                        variance(design, i, problem.pattern(), covariance),
                        design.dot(i, shift));
            }
        });
        return scores;
    }

    private static double variance(SparseRows design, int row, SymmetricPattern pattern, double[] covariance) {
        double sum = 0;
        for (int p = design.start(row); p < design.start(row + 1); p++) {
            for (int q = design.start(row); q <= p; q++) {
                sum += (p == q ? 1 : 2)
                        * design.value(p)
                        * design.value(q)
                        * covariance[pattern.entry(design.column(p), design.column(q))];
            }
        }
        return sum;
    }

    /** The nodes follow the fitted predictor, since that is where the integrand lies, even for an outlier. */
    private static double score(
            Response response, int row, Density density, double mean, double variance, double shift) {
        double y = response.y()[row];
        double size = response.size()[row];
        Derivatives at = new Derivatives();
        double atMean = density.kernel(y, size, new double[] {mean}, at);
        if (!(variance > 0)) {
            return atMean + density.normaliser(y, size);
        }
        double precision = Math.max(LEAST_SHARE / variance, 1 / variance + response.power()[row] * at.second(0, 0));
        double ownShift = response.power()[row] * at.third(0, 0, 0) * variance * variance / 2;
        double others = mean + ((shift - ownShift) / variance - response.power()[row] * at.first(0)) / precision;
        double[] logs = new double[NODES.getNumberOfPoints()];
        for (int k = 0; k < logs.length; k++) {
            double node = NODES.getPoint(k);
            double eta = mean + Math.sqrt(2 * variance) * node;
            logs[k] = Math.log(NODES.getWeight(k))
                    + node * node
                    + density.kernel(y, size, new double[] {eta}, at)
                    - precision * (eta - others) * (eta - others) / 2;
        }
        return NormalisedWeights.logSum(logs)
                + Math.log(variance * precision / Math.PI) / 2
                + density.normaliser(y, size);
    }
}
