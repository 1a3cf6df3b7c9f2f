package org.catchgrid.engine.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockPosteriorTest {
    private static final double[] CATCHES = {300, 500, 900, 1400, 1800, 2000, 1900, 1500, 1100, 800, 600, 600, 700, 900
    };
    private static final StockPrior PRIOR = new StockPrior(8, 64, new Normal(1000, 1000));

    /** Steps the biomass itself, with the growth rate r = 2h and K = 4 MSY / r. A stock that fails gives NaN. */
    private static double[] biomass(double h, double msy) {
        double k = 4 * msy / (2 * h);
        double[] biomass = new double[CATCHES.length + 1];
        biomass[0] = k;
        for (int t = 0; t < CATCHES.length; t++) {
            double next = biomass[t] * (1 + 2 * h * (1 - biomass[t] / k)) - CATCHES[t];
            biomass[t + 1] = next > 0 ? next : Double.NaN;
        }
        return biomass;
    }

    /** The index starts after the catches, and has a gap. */
    private static double[] index(double h, double msy, double noise) {
        Random random = new Random(1);
        double[] biomass = biomass(h, msy);
        return IntStream.range(0, CATCHES.length)
                .mapToDouble(t ->
                        t < 3 || t == 8 ? Double.NaN : 0.003 * biomass[t] * Math.exp(noise * random.nextGaussian()))
                .toArray();
    }

    private static double likelihood(double[] index, double[] biomass) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int t = 0; t < index.length; t++) {
            if (!Double.isNaN(index[t])) {
                double z = Math.log(index[t] / biomass[t]);
                sum += z;
                squares += z * z;
                count++;
            }
        }
        return Double.isNaN(biomass[index.length]) ? 0 : Math.pow(squares - sum * sum / count, -count / 2.0);
    }

    /**
     * Against the midpoint rule on a plain grid of a million cells. The cases are a thin ridge, a loose fit that leans
     * on the cliff where the stock fails, and a stock so large that the index says little. The plain grid's own steps
     * move a share by up to 0.003 at the median.
     */
    @ParameterizedTest
    @CsvSource({"0.1,700,0.02,1500", "0.1,560,0.6,6000", "0.12,4000,0.1,7000"})
    void agreesWithBruteForce(double trueH, double trueMsy, double noise, double reach) {
        double[] index = index(trueH, trueMsy, noise);
        List<Schaefer> stocks = StockPosterior.of(new StockData(CATCHES, index), PRIOR, Progress.NONE);
        int last = CATCHES.length - 1;
        double[][] sorted = Stream.<ToDoubleFunction<Schaefer>>of(
                        Schaefer::h,
                        Schaefer::msy,
                        Schaefer::k,
                        stock -> stock.depletion(CATCHES).orElseThrow()[last])
                .map(quantity -> stocks.stream().mapToDouble(quantity).sorted().toArray())
                .toArray(double[][]::new);
        double[] shares = {0.025, 0.5, 0.975};
        double[][] below = new double[4][3];
        double[] sums = new double[4];
        double total = 0;
        BetaDistribution beta = new BetaDistribution(8, 64);
        for (int i = 0; i < 1000; i++) {
            double h = 0.4 * (i + 0.5) / 1000;
            double priorOfH = beta.density(h);
            for (int j = 0; j < 1000; j++) {
                double msy = reach * Math.pow((j + 0.5) / 1000, 2);
                double[] biomass = biomass(h, msy);
                double weight =
                        (j + 0.5) * priorOfH * Math.exp(-Math.pow(msy - 1000, 2) / 2e6) * likelihood(index, biomass);
                double[] values = {h, msy, biomass[0], biomass[last] / biomass[0]};
                total += weight;
                for (int q = 0; q < 4 && weight > 0; q++) {
                    sums[q] += weight * values[q];
                    for (int s = 0; s < 3; s++) {
                        below[q][s] += values[q] < sorted[q][(int) (shares[s] * stocks.size())] ? weight : 0;
                    }
                }
            }
        }
        for (int q = 0; q < 4; q++) {
            assertThat(Arrays.stream(sorted[q]).average().orElseThrow())
                    .as("mean %d", q)
                    .isCloseTo(sums[q] / total, withinPercentage(0.2));
            for (int s = 0; s < 3; s++) {
                assertThat(below[q][s] / total)
                        .as("quantity %d", q)
                        .isCloseTo(shares[s], within(s == 1 ? 0.008 : 0.002));
            }
        }
    }

    /** The ridge is here a thousand times thinner than the first spacing of the nodes. */
    @Test
    void findsTheTruthInAnIndexWithAlmostNoNoise() {
        List<Schaefer> stocks = StockPosterior.of(new StockData(CATCHES, index(0.17, 900, 1e-5)), PRIOR, Progress.NONE);

        assertThat(stocks.stream().mapToDouble(Schaefer::h).average().orElseThrow())
                .isCloseTo(0.17, withinPercentage(0.02));
        assertThat(stocks.stream().mapToDouble(Schaefer::msy).average().orElseThrow())
                .isCloseTo(900, withinPercentage(0.02));
    }

    @Test
    void aPriorThatAllowsNoStockGivesNone() {
        StockPrior tiny = new StockPrior(8, 64, new Normal(1e-9, 1e-9));

        assertThat(StockPosterior.of(new StockData(CATCHES, index(0.1, 700, 0.1)), tiny, Progress.NONE))
                .isEmpty();
    }
}
