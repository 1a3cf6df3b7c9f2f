package org.catchgrid.engine.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockDrawsTest {
    private static final double[] CATCHES = {300, 900, 1400, 1800, 2000, 1900, 1500, 1100, 800, 600};
    private static final double[] INDEX = {Double.NaN, 9.1, 11.2, 7.4, 8.1, Double.NaN, 4.3, 5.6, 3.9, 4.8};
    private static final StockData DATA = new StockData(CATCHES, INDEX);
    private static final StockPrior PRIOR = new StockPrior(8, 64, new Normal(1000, 1000));

    private static OptionalDouble given(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static List<StockHistory> fit(StockData data, double power, double processSd) {
        StockDraws draws =
                StockDraws.of(data, PRIOR, new StockModel(given(power), given(processSd)), new Seed(1), Progress.NONE);
        assertThat(draws.converged()).isTrue();
        return draws.histories();
    }

    /**
     * Returns h, MSY, c, the two errors, the final depletion and log q of a draw from the prior, and last its
     * likelihood.
     */
    private static double[] simulated(double h, double givenPower, double givenProcessSd, SplittableRandom random) {
        double msy = 1000 + 1000 * random.nextGaussian();
        double power = Double.isNaN(givenPower) ? Math.exp(0.5 * random.nextGaussian()) : givenPower;
        double processSd = Double.isNaN(givenProcessSd) ? 0.1 * random.nextExponential() : givenProcessSd;
        double observationSd = 0.3 * random.nextExponential();
        double k = 2 * msy / h;
        double biomass = k;
        double depletion = 1;
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int t = 0; t < CATCHES.length; t++) {
            depletion = biomass / k;
            if (!Double.isNaN(INDEX[t])) {
                double z = Math.log(INDEX[t]) - power * Math.log(depletion);
                sum += z;
                squares += z * z;
                count++;
            }
            biomass = (biomass * (1 + 2 * h * (1 - depletion)) - CATCHES[t])
                    * Math.exp(processSd * random.nextGaussian());
            if (biomass <= 0) {
                return new double[8];
            }
        }
        // log q is integrated out in closed form.
        double likelihood = Math.pow(observationSd, 1 - count)
                * Math.exp(-(squares - sum * sum / count) / (2 * observationSd * observationSd));
        return new double[] {h, msy, power, processSd, observationSd, depletion, sum / count, likelihood};
    }

    /**
     * Against a million stocks simulated from the prior and weighted by their likelihood. With 1,000 effective draws a
     * mean is good to 0.032 standard deviations, so the limit is four standard errors, and all the comparisons together
     * fail by chance less than once in 200. NaN asks for an estimate.
     */
    @ParameterizedTest
    @CsvSource({"NaN,NaN", "0.7,0.15", "NaN,0"})
    void theSamplerAgreesWithWeightedSimulation(double power, double processSd) {
        double[] rates = new BetaDistribution(new Well19937c(1), 8, 64).sample(10_000);
        SplittableRandom random = new SplittableRandom(1);
        double[] sums = new double[7];
        double total = 0;
        for (int i = 0; i < 1_000_000; i++) {
            double[] draw = simulated(rates[i % rates.length], power, processSd, random);
            Vectors.add(sums, draw[7], Arrays.copyOf(draw, 7));
            total += draw[7];
        }
        List<StockHistory> histories = fit(DATA, power, processSd);
        List<ToDoubleFunction<StockHistory>> quantities = List.of(
                one -> one.stock().h(),
                one -> one.stock().msy(),
                StockHistory::power,
                StockHistory::processSd,
                StockHistory::observationSd,
                one -> one.depletion()[CATCHES.length - 1],
                one -> Math.log(one.catchability()));
        for (int q = 0; q < quantities.size(); q++) {
            double[] values = histories.stream().mapToDouble(quantities.get(q)).toArray();
            assertThat(StatUtils.mean(values))
                    .as("quantity %d", q)
                    .isCloseTo(sums[q] / total, within(1e-9 + 0.13 * Math.sqrt(StatUtils.variance(values))));
        }
    }

    @Test
    void aGivenPowerRecoversTheStockBehindAHyperstableIndex() {
        double[] depletion = new Schaefer(0.12, 800).depletion(CATCHES).orElseThrow();
        double[] index = IntStream.range(0, CATCHES.length)
                .mapToDouble(t -> 7 * Math.sqrt(depletion[t]) * (1 + 1e-5 * Math.sin(5 * t)))
                .toArray();
        List<StockHistory> histories = fit(new StockData(CATCHES, index), 0.5, 0);
        StockHistory middle = histories.get(histories.size() / 2);
        assertThat(middle.stock().msy()).isCloseTo(800, withinPercentage(0.1));
        assertThat(middle.index(9)).isCloseTo(index[9], withinPercentage(0.1));
    }

    @Test
    void aPriorThatAllowsNoStockGivesNone() {
        StockPrior tiny = new StockPrior(8, 64, new Normal(1e-9, 1e-9));
        assertThat(StockDraws.of(DATA, tiny, new StockModel(given(1), given(0.1)), new Seed(1), Progress.NONE)
                        .histories())
                .isEmpty();
    }
}
