package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The {@link AverageInformation} of a joint model. At the mode the members act as normal records of precision {@code W}
 * and score {@code g}, on latent values of prior covariance {@code K = B Q⁻¹ Bᵀ}. The information is then about
 * {@code v_jᵀ (W - W B Σ Bᵀ W) v_k / 2}, with {@code v = dK g = dB x + B Q⁻¹ (dBᵀ g - dQ r)}. The families' parameters
 * are taken to be independent of the rest, and not to move the mode.
 */
final class JointInformation {
    private JointInformation() {}

    /**
     * What one coordinate changes.
     *
     * @param change {@code v}, for each member
     * @param weighted {@code W v}, likewise
     * @param score {@code BᵀW v}
     * @param response {@code Σ BᵀW v}
     */
    private record Direction(
            List<double[]> change, List<double[]> weighted, double[] score, double[] response, double[] latentSlope) {
        double information(Direction other) {
            double direct = IntStream.range(0, change.size())
                    .mapToDouble(m -> Vectors.dot(change.get(m), other.weighted.get(m)))
                    .sum();
            return (direct - Vectors.dot(score, other.response)) / 2;
        }
    }

    /** Measures it at a point at which the posterior is defined. */
    static AverageInformation at(HyperPosterior posterior, Objective.Point point, Workers workers) {
        Problem problem = posterior.problem();
        double[] values = problem.values(point.theta());
        JointLikelihood.Given likelihood = (JointLikelihood.Given) problem.likelihood(values);
        return problem.borrow(approximation -> problem.borrow(spare -> {
            approximation.centre(point.theta(), point.latent(), Approximation.LOOSE);
            ConstrainedGaussian prior = AverageInformation.prior(problem, values, spare);
            // W must be the curvature that Σ was made from, concave or not: the two terms nearly cancel.
            List<JointLikelihood.Expansion> members = likelihood.expansions(approximation.mode(), false);
            List<Direction> directions =
                    workers.map(values.length, k -> direction(problem, k, values, members, approximation, prior));
            double[][] matrix = likelihood.familyCurvature(
                    approximation.mode(), approximation.covariance(), problem.hyperparameters());
            for (int j = 0; j < values.length; j++) {
                for (int k = 0; k <= j; k++) {
                    matrix[j][k] += directions.get(j).information(directions.get(k));
                    matrix[k][j] = matrix[j][k];
                }
            }
            return AverageInformation.withPriors(
                    posterior,
                    point.theta(),
                    matrix,
                    directions.stream().map(Direction::latentSlope).toArray(double[][]::new));
        }));
    }

    private static Direction direction(
            Problem problem,
            int k,
            double[] values,
            List<JointLikelihood.Expansion> members,
            Approximation approximation,
            ConstrainedGaussian prior) {
        problem.progress().check();
        double[] x = approximation.mode();
        double unit = problem.hyperparameters().get(k).range().jacobian(values[k]);
        double[] push = Vectors.times(-unit, problem.prior().pull(values, k, x));
        List<double[]> change = new ArrayList<>();
        for (JointLikelihood.Expansion member : members) {
            double[] moved = new double[member.gradient().length];
            member.map().member().eachLoading((loading, offset, size) -> {
                for (int i = 0; i < size && loading.parameter() == k; i++) {
                    moved[offset + i] += unit * loading.scale() * x[loading.from() + i];
                    push[loading.from() + i] += unit * loading.scale() * member.gradient()[offset + i];
                }
            });
            change.add(moved);
        }
        double[] carried = prior.solve(push);
        double[] score = new double[x.length];
        List<double[]> weighted = new ArrayList<>();
        for (int m = 0; m < members.size(); m++) {
            MemberMap map = members.get(m).map();
            Vectors.add(change.get(m), 1, map.member().latent(carried, values));
            weighted.add(map.pattern().multiply(members.get(m).curvature(), change.get(m)));
            map.member().addTransposed(weighted.get(m), values, score);
        }
        double[] response = approximation.gaussian().solve(score);
        // The mode moves by Σ (push - BᵀW dB x), and Σ push = carried - Σ BᵀW B carried.
        return new Direction(change, weighted, score, response, Vectors.plus(carried, -1, response));
    }
}
