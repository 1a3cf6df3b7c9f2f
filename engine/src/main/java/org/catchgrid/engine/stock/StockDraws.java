package org.catchgrid.engine.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.check.Convergence;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;

/**
 * The posterior of a {@link StockModel}.
 *
 * @param histories equally likely; none if the priors allow no stock that could have yielded the catches
 * @param mixing the worst figures among the parameters and the final depletion; empty if nothing was sampled
 */
public record StockDraws(List<StockHistory> histories, Optional<Convergence> mixing) {
    private static final double GREATEST_RHAT = 1.01;
    private static final double FEWEST_EFFECTIVE = 400;

    /** Integrates the posterior by quadrature, or else samples it. Only sampling uses the seed. */
    public static StockDraws of(StockData data, StockPrior prior, StockModel model, Seed seed, Progress progress) {
        if (model.needsSampling()) {
            return new StockSampler(data, prior, model, seed.generator()).run(progress);
        }
        // The root of the index is in proportion to the stock, and its sum of squares differs only by a constant
        // factor.
        double power = model.power().orElseThrow();
        StockData root = new StockData(
                data.catches(),
                Arrays.stream(data.index())
                        .map(value -> Math.pow(value, 1 / power))
                        .toArray());
        return new StockDraws(
                StockPosterior.of(root, prior, progress).stream()
                        .map(stock -> {
                            double[] depletion = stock.depletion(data.catches()).orElseThrow();
                            return new StockHistory(
                                    stock,
                                    power,
                                    0,
                                    Double.NaN,
                                    Math.pow(root.catchability(depletion), power),
                                    depletion);
                        })
                        .toList(),
                Optional.empty());
    }

    /** Tells whether the chains, if there are any, agree and hold enough independent draws. */
    public boolean converged() {
        return mixing.map(worst -> isMixed(worst, FEWEST_EFFECTIVE)).orElse(true);
    }

    static boolean isMixed(Convergence worst, double effective) {
        return worst.rhat() < GREATEST_RHAT && Math.min(worst.bulkSize(), worst.tailSize()) >= effective;
    }
}
