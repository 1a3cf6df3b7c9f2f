package org.catchgrid.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Derivatives;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The expected information of one station about its predictors, {@code W = E(-∇²ℓ)}, for any family. Catches are
 * simulated at the nodes of a lattice of the predictors, with the same random numbers at each, and {@code W} is
 * interpolated between nodes. The error is a few percent at most. One thread owns it.
 */
final class StationInformation {
    private static final int CATCHES = 4000;

    /**
     * The number of lattice nodes in each unit of a predictor's spread. Where {@code W} grows as {@code exp(η)},
     * interpolation errs by up to 1.4%.
     */
    private static final double NODES = 3;

    private final Family family;
    private final double[] parameters;
    private final Haul haul;
    private final double[] steps;
    private final Map<List<Long>, double[]> nodes = new HashMap<>();

    /** Takes the family's parameters, and how widely each predictor spreads. */
    StationInformation(Family family, double[] parameters, Haul haul, double[] spreads) {
        this.family = family;
        this.parameters = parameters;
        this.haul = haul;
        steps = Vectors.times(1 / NODES, spreads);
    }

    /** Returns {@code W₀₀, W₀₁, W₁₁}. */
    double[] at(double[] eta) {
        double[] sum = new double[3];
        for (int corner = 0; corner < 1 << eta.length; corner++) {
            List<Long> node = new ArrayList<>();
            double share = 1;
            for (int k = 0; k < eta.length; k++) {
                double position = eta[k] / steps[k];
                double index = Math.floor(position) + (corner >> k & 1);
                node.add((long) index);
                share *= 1 - Math.abs(position - index);
            }
            Vectors.add(sum, share, nodes.computeIfAbsent(node, this::simulate));
        }
        return sum;
    }

    private double[] simulate(List<Long> node) {
        double[] eta = new double[steps.length];
        Arrays.setAll(eta, k -> steps[k] * node.get(k).doubleValue());
        UniformRandomProvider random = new Seed(0).generator();
        // Where presence is a response of its own, it counts the sets of a pooled station, so one set is simulated.
        double sets = family.responses(catches(new double[] {1}, haul)).size() > 1 ? haul.trials() : 1;
        Haul one = new Haul(haul.effort() / sets, haul.per(), haul.trials() / sets, haul.weight());
        double[] amounts = new double[CATCHES];
        Arrays.setAll(amounts, i -> family.simulate(parameters, eta, one, random));
        double[] w = new double[3];
        int part = 0;
        int parameter = 0;
        for (Response response : family.responses(catches(amounts, one))) {
            int parts = response.predictors().size();
            int own = response.parameters().size();
            double[] mean = curvature(
                    response,
                    Arrays.copyOfRange(parameters, parameter, parameter + own),
                    Arrays.copyOfRange(eta, part, part + parts));
            // The positive part sees one mean CPUE, if any set catches; presence sees every set.
            double times = part > 0 || sets == 1 ? sets : anyCatch(response.y().length / (double) CATCHES, sets);
            for (int i = 0; i < 2 * parts - 1; i++) {
                w[2 * part + i] = Double.isFinite(mean[i]) ? times * mean[i] : 0;
            }
            part += parts;
            parameter += own;
        }
        return w;
    }

    /** Returns the chance that at least one of several sets catches something, divided by that chance for one set. */
    private static double anyCatch(double chance, double sets) {
        return chance > 0 ? (1 - Math.pow(1 - chance, sets)) / chance : 0;
    }

    private static Catches catches(double[] amounts, Haul haul) {
        int n = amounts.length;
        return new Catches(
                amounts,
                Vectors.filled(n, haul.effort()),
                haul.per(),
                Vectors.filled(n, haul.weight()),
                Vectors.filled(n, haul.trials()),
                Arrays.stream(amounts).map(amount -> amount > 0 ? 1 : 0).toArray());
    }

    private static double[] curvature(Response response, double[] parameters, double[] eta) {
        Density density = response.distribution().given(parameters);
        Derivatives at = new Derivatives();
        double[] shifted = new double[eta.length];
        double[] sum = new double[3];
        for (int record = 0; record < response.y().length; record++) {
            for (int k = 0; k < eta.length; k++) {
                shifted[k] = eta[k] + response.offset()[record * eta.length + k];
            }
            density.kernel(response.y()[record], response.size()[record], shifted, at);
            for (int i = 0; i < sum.length; i++) {
                sum[i] -= response.power()[record] * at.second(i / 2, i - i / 2) / CATCHES;
            }
        }
        return sum;
    }

    /** Returns {@code L₀₀, L₁₀, L₁₁}, where {@code L Lᵀ} is a symmetric matrix less any part that is not positive. */
    static double[] root(double[] matrix) {
        double first = Math.sqrt(Math.max(0, matrix[0]));
        double most = Math.sqrt(Math.max(0, matrix[2]));
        double below = first > 0 ? Math.max(-most, Math.min(most, matrix[1] / first)) : 0;
        return new double[] {first, below, Math.sqrt(Math.max(0, most * most - below * below))};
    }
}
