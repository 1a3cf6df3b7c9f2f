package org.catchgrid.engine.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.run.Progress;

/**
 * The posterior of a Schaefer stock, by quadrature. It is a thin curved ridge, so MSY is integrated out afresh for each
 * {@code h}. The result is a lattice of equally likely stocks: evenly spaced quantiles of {@code h}, each with evenly
 * spaced quantiles of MSY given it. Nothing is random, and there is no chain to converge.
 */
public final class StockPosterior {
    private static final int RATES = 800;
    private static final int YIELDS = 25;

    /** Shifts each row of the lattice against the last, so that together they fill the gaps evenly. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** The logit of {@code h} is taken within this of zero. */
    private static final double LOGIT_REACH = 14;

    private final StockData data;
    private final StockPrior prior;
    private final Progress progress;

    private StockPosterior(StockData data, StockPrior prior, Progress progress) {
        this.data = data;
        this.prior = prior;
        this.progress = progress;
    }

    /** Returns equally likely stocks, each of which can yield the catches; none if the priors allow no such stock. */
    public static List<Schaefer> of(StockData data, StockPrior prior, Progress progress) {
        return new StockPosterior(data, prior, progress).lattice();
    }

    private List<Schaefer> lattice() {
        // The last two terms are the Jacobian of the logit.
        Tabulated logits = new Tabulated(
                logit -> {
                    double h = rate(logit);
                    return logYields(h).logIntegral() + prior.logDensityOfH(h) + Math.log(h) + Math.log1p(-h);
                },
                -LOGIT_REACH,
                LOGIT_REACH);
        List<Schaefer> stocks = new ArrayList<>();
        for (int i = 0; i < RATES && Double.isFinite(logits.logIntegral()); i++) {
            progress.report("Assessing the stock", (i + 1.0) / RATES);
            double h = rate(logits.quantile((i + 0.5) / RATES));
            Tabulated logYields = logYields(h);
            for (int j = 0; j < YIELDS && Double.isFinite(logYields.logIntegral()); j++) {
                stocks.add(new Schaefer(h, Math.exp(logYields.quantile((j + (i + 1) * GOLDEN % 1) / YIELDS))));
            }
        }
        // Above h = 1/2 the biomass oscillates, so a stock can collapse even if those with a little more and less MSY
        // do not.
        stocks.removeIf(stock -> stock.depletion(data.catches()).isEmpty());
        return stocks;
    }

    private static double rate(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /**
     * Tabulates log MSY given {@code h}, from where {@code K} is half the greatest catch to far into the prior's tail.
     */
    private Tabulated logYields(double h) {
        progress.check();
        double most = prior.msy().mean() + 40 * prior.msy().sd();
        double least = Math.min(h * Arrays.stream(data.catches()).max().orElseThrow() / 4, most / 2);
        return new Tabulated(
                log -> {
                    double msy = Math.exp(log);
                    return data.logLikelihood(new Schaefer(h, msy))
                            + prior.msy().logDensity(msy)
                            + log;
                },
                Math.log(least),
                Math.log(most));
    }
}
