package org.catchgrid.engine.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SparseRows;

/** Facts about the columns of a fixed-effects design that decide whether, and how widely, each can be estimated. */
public final class ColumnChecks {
    /**
     * A column is dependent if less than this share of its sum of squares is left after projecting out earlier ones.
     */
    private static final double LEAST_NEW_SHARE = 1e-11;

    private ColumnChecks() {}

    /**
     * A column that earlier columns already span.
     *
     * @param on the earlier columns of which it is a combination; empty if it is all zeros
     */
    public record Dependence(int column, List<Integer> on) {}

    /** Finds the columns that add nothing to those before them, by a Cholesky factorisation of {@code XᵀX} in order. */
    public static List<Dependence> dependent(SparseRows design) {
        double[][] lower = gram(design);
        double[] squares =
                IntStream.range(0, lower.length).mapToDouble(j -> lower[j][j]).toArray();
        List<Dependence> found = new ArrayList<>();
        for (int j = 0; j < lower.length; j++) {
            double[] row = lower[j];
            for (int k = 0; k <= j; k++) {
                double rest = row[k];
                for (int i = 0; i < k; i++) {
                    rest -= row[i] * lower[k][i];
                }
                row[k] = k == j ? rest : lower[k][k] == 0 ? 0 : rest / lower[k][k];
            }
            boolean independent = row[j] > LEAST_NEW_SHARE * squares[j];
            row[j] = independent ? Math.sqrt(row[j]) : 0;
            if (!independent) {
                found.add(new Dependence(j, combination(lower, j, squares)));
            }
        }
        return found;
    }

    private static double[][] gram(SparseRows design) {
        double[][] lower = IntStream.range(0, design.columns())
                .mapToObj(j -> new double[j + 1])
                .toArray(double[][]::new);
        for (int row = 0; row < design.rows(); row++) {
            for (int p = design.start(row); p < design.start(row + 1); p++) {
                for (int q = design.start(row); q <= p; q++) {
                    lower[design.column(p)][design.column(q)] += design.value(p) * design.value(q);
                }
            }
        }
        return lower;
    }

    /** Solves for the dependent column's coefficients on the earlier ones, and lists those that matter. */
    private static List<Integer> combination(double[][] lower, int column, double[] squares) {
        double[] weights = Arrays.copyOf(lower[column], column);
        Deque<Integer> used = new ArrayDeque<>();
        for (int k = column - 1; k >= 0; k--) {
            double weight = lower[k][k] == 0 ? 0 : weights[k] / lower[k][k];
            for (int i = 0; i < k && weight != 0; i++) {
                weights[i] -= weight * lower[k][i];
            }
            if (weight * weight * squares[k] > LEAST_NEW_SHARE * squares[column]) {
                used.addFirst(k);
            }
        }
        return List.copyOf(used);
    }

    /**
     * Returns weak priors that do not depend on the units of the response or of any covariate. A step of an indicator,
     * or of one standard deviation of any other column, moves the predictor by {@code N(0, (10 × spread)²)}. The
     * intercept is centred on the predictor, and is wide enough to offset whatever the other columns add at their
     * means.
     *
     * @param intercept whether column 0 is the intercept; without one, each prior is widened to reach the centre
     */
    public static List<Normal> weakPriors(SparseRows design, boolean intercept, Predictor predictor) {
        int columns = design.columns();
        double[] mean = new double[columns];
        double[] meanSquare = new double[columns];
        boolean[] continuous = new boolean[columns];
        for (int entry = 0; entry < design.start(design.rows()); entry++) {
            double value = design.value(entry);
            mean[design.column(entry)] += value / design.rows();
            meanSquare[design.column(entry)] += value * value / design.rows();
            continuous[design.column(entry)] |= value != 1;
        }
        double reach = 10 * predictor.spread() + (intercept ? 0 : 2 * Math.abs(predictor.centre()));
        List<Normal> priors = new ArrayList<>();
        double interceptVariance = 0;
        for (int j = 0; j < columns; j++) {
            double variance = meanSquare[j] - mean[j] * mean[j];
            double step = Math.sqrt(variance > LEAST_NEW_SHARE * meanSquare[j] ? variance : meanSquare[j]);
            double sd = continuous[j] ? reach / step : reach;
            priors.add(new Normal(0, sd));
            interceptVariance += mean[j] * mean[j] * sd * sd;
        }
        if (intercept) {
            priors.set(0, new Normal(predictor.centre(), Math.sqrt(interceptVariance)));
        }
        return priors;
    }
}
