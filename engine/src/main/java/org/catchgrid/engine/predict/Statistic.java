package org.catchgrid.engine.predict;

import java.util.function.ToDoubleFunction;
import org.catchgrid.engine.sparse.Vectors;

/**
 * One number from each draw.
 *
 * @param draws filled in as they are seen
 */
public record Statistic(ToDoubleFunction<DrawEvaluator> value, double[] draws) implements DrawEvaluator.Tally {
    public Statistic(Fit fit, ToDoubleFunction<DrawEvaluator> value) {
        this(value, new double[fit.draws()]);
    }

    /** Returns {@code Σ weight × CPUE} over the points. */
    public static Statistic sum(Fit fit, double[] weights) {
        return new Statistic(fit, at -> Vectors.dot(weights, at.cpue()));
    }

    /** Returns the weighted mean of CPUE over the points. */
    public static Statistic mean(Fit fit, double[] weights) {
        return sum(fit, Vectors.times(1 / Vectors.sum(weights), weights));
    }

    /**
     * Returns the effective area occupied, {@code (Σ weight × CPUE)² / Σ weight × CPUE²}: the weight of ground that
     * would hold the whole stock at the CPUE at which the average fish lives (Thorson et al. 2016).
     */
    public static Statistic effectiveArea(Fit fit, double[] weights) {
        double[] stock = new double[weights.length];
        return new Statistic(fit, at -> {
            double[] cpue = at.cpue();
            for (int i = 0; i < stock.length; i++) {
                stock[i] = weights[i] * cpue[i];
            }
            double total = Vectors.dot(weights, cpue);
            return total * total / Vectors.dot(stock, cpue);
        });
    }

    /** Returns the sum of the weights of the points whose CPUE is above a limit. */
    public static Statistic above(Fit fit, double[] weights, double limit) {
        return new Statistic(fit, at -> {
            double[] cpue = at.cpue();
            double sum = 0;
            for (int i = 0; i < cpue.length; i++) {
                sum += cpue[i] > limit ? weights[i] : 0;
            }
            return sum;
        });
    }

    @Override
    public void see(int draw, DrawEvaluator at) {
        draws[draw] = value.applyAsDouble(at);
    }
}
