package org.catchgrid.engine.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.catchgrid.engine.check.Convergence;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Samples a {@link StockModel} by Metropolis steps of two kinds. The parameters move by a multiple of the difference
 * between two earlier draws (differential evolution), which follows the posterior's ridge at any scale. The normals
 * behind the {@link GuidedPaths} move by a Crank-Nicolson step, which keeps their prior.
 *
 * <p>The chains run in rounds, each twice as long as the last and proposing from its draws. Within a round the proposal
 * is fixed, and only the last round is kept.
 */
final class StockSampler {
    private static final int CHAINS = 4;
    private static final int KEPT_A_CHAIN = 2000;
    private static final int FIRST_ROUND = 250;
    private static final int FIRST_JUDGED = 8000;
    private static final int LONGEST_ROUND = 256_000;

    /** The rounds stop at this many effective draws, which put a 2.5% point within about 0.1 standard deviation. */
    private static final double ENOUGH_EFFECTIVE = 1000;

    /** The chains start from the best of so many draws from the prior. */
    private static final int STARTS = 2000;

    /** The multiple of a difference is log-uniform between this and 1. */
    private static final double LEAST_MULTIPLE = 0.05;

    /** Noise on each step, so that a chain can leave the span of the earlier draws. */
    private static final double JITTER = 1e-5;

    /** The positions of the parameters. One that is given keeps its value. */
    private static final int LOG_H = 0;

    private static final int LOG_MSY = 1;
    private static final int LOG_POWER = 2;
    private static final int PROCESS_SD = 3;
    private static final int OBSERVATION_SD = 4;

    private final StockData data;
    private final double[] logIndex;
    private final StockPrior prior;
    private final StockModel model;
    private final UniformRandomProvider random;
    private final int[] free;

    /** Where a chain stands. Its density leaves out the prior of the normals. */
    private record State(
            double[] parameters, double logPrior, GuidedPaths paths, double[] normals, GuidedPaths.Weighted path) {
        double logDensity() {
            return logPrior + path.logWeight();
        }
    }

    private record Kept(double[] parameters, StockHistory history) {}

    StockSampler(StockData data, StockPrior prior, StockModel model, UniformRandomProvider random) {
        this.data = data;
        this.prior = prior;
        this.model = model;
        this.random = random;
        logIndex = Arrays.stream(data.index()).map(Math::log).toArray();
        free = IntStream.rangeClosed(LOG_H, OBSERVATION_SD)
                .filter(j -> j != LOG_POWER || model.power().isEmpty())
                .filter(j -> j != PROCESS_SD || model.processSd().isEmpty())
                .toArray();
    }

    StockDraws run(Progress progress) {
        List<double[]> earlier = Stream.generate(this::fromPrior).limit(STARTS).toList();
        double[] zeros = new double[logIndex.length];
        State[] chains = earlier.stream()
                .flatMap(parameters -> at(parameters, zeros).stream())
                .filter(state -> Double.isFinite(state.logDensity()))
                .sorted(Comparator.comparingDouble(state -> -state.logDensity()))
                .limit(CHAINS)
                .toArray(State[]::new);
        if (chains.length < CHAINS) {
            return new StockDraws(List.of(), Optional.empty());
        }
        for (int length = FIRST_ROUND; ; length *= 2) {
            progress.report("Sampling the stock", Math.sqrt((double) length / LONGEST_ROUND));
            List<List<Kept>> kept = round(chains, length, earlier, progress);
            earlier = kept.stream().flatMap(List::stream).map(Kept::parameters).toList();
            if (length >= FIRST_JUDGED) {
                Convergence worst = worst(kept);
                if (length >= LONGEST_ROUND || StockDraws.isMixed(worst, ENOUGH_EFFECTIVE)) {
                    return new StockDraws(
                            kept.stream()
                                    .flatMap(List::stream)
                                    .map(Kept::history)
                                    .toList(),
                            Optional.of(worst));
                }
            }
        }
    }

    /** Advances the chains in place, and returns each one's thinned draws. */
    private List<List<Kept>> round(State[] chains, int length, List<double[]> earlier, Progress progress) {
        List<List<Kept>> all = new ArrayList<>();
        for (int c = 0; c < chains.length; c++) {
            List<Kept> kept = new ArrayList<>();
            for (int step = 1; step <= length; step++) {
                chains[c] = moveNormals(moveParameters(chains[c], earlier));
                if (step % Math.max(1, length / KEPT_A_CHAIN) == 0) {
                    progress.check();
                    kept.add(new Kept(chains[c].parameters(), chains[c].path().history()));
                }
            }
            all.add(kept);
        }
        return all;
    }

    private State moveParameters(State now, List<double[]> earlier) {
        double[] from = earlier.get(random.nextInt(earlier.size()));
        double[] to = earlier.get(random.nextInt(earlier.size()));
        double multiple = Math.pow(LEAST_MULTIPLE, random.nextDouble());
        double[] proposed = now.parameters().clone();
        for (int j : free) {
            proposed[j] += multiple * (to[j] - from[j]) + JITTER * (random.nextDouble() - 0.5);
        }
        return at(proposed, now.normals()).map(next -> choose(now, next)).orElse(now);
    }

    private State moveNormals(State now) {
        double angle = random.nextDouble() * Math.PI / 2;
        double[] normals = Vectors.plus(
                Vectors.times(Math.cos(angle), now.normals()), Math.sin(angle), Normals.draw(logIndex.length, random));
        return choose(
                now,
                new State(
                        now.parameters(),
                        now.logPrior(),
                        now.paths(),
                        normals,
                        now.paths().path(normals)));
    }

    private State choose(State now, State proposed) {
        return Math.log(random.nextDouble()) < proposed.logDensity() - now.logDensity() ? proposed : now;
    }

    /** Returns the state at some parameters, unless the priors rule them out. */
    private Optional<State> at(double[] parameters, double[] normals) {
        Schaefer stock = new Schaefer(Math.exp(parameters[LOG_H]), Math.exp(parameters[LOG_MSY]));
        double processSd = parameters[PROCESS_SD];
        double observationSd = parameters[OBSERVATION_SD];
        if (!(stock.h() < 1 && processSd >= 0 && observationSd > 0)) {
            return Optional.empty();
        }
        // The two logs are the Jacobians. A parameter that is given adds only a constant.
        double logPrior = prior.logDensityOfH(stock.h())
                + parameters[LOG_H]
                + prior.msy().logDensity(stock.msy())
                + parameters[LOG_MSY]
                + StockModel.LOG_POWER.logDensity(parameters[LOG_POWER])
                - processSd / StockModel.MEAN_PROCESS_SD
                - observationSd / StockModel.MEAN_OBSERVATION_SD;
        GuidedPaths paths = new GuidedPaths(
                data.catches(), logIndex, stock, Math.exp(parameters[LOG_POWER]), processSd, observationSd);
        return Optional.of(new State(parameters, logPrior, paths, normals, paths.path(normals)));
    }

    /** Draws a start. MSY is folded at zero, which is near enough to its prior for that. */
    private double[] fromPrior() {
        double[] normals = Normals.draw(2, random);
        return new double[] {
            Math.log(ChengBetaSampler.of(random, prior.alpha(), prior.beta()).sample()),
            Math.log(Math.abs(prior.msy().mean() + prior.msy().sd() * normals[0])),
            Math.log(model.power().orElse(Math.exp(StockModel.LOG_POWER.sd() * normals[1]))),
            model.processSd().orElse(-StockModel.MEAN_PROCESS_SD * Math.log1p(-random.nextDouble())),
            -StockModel.MEAN_OBSERVATION_SD * Math.log1p(-random.nextDouble())
        };
    }

    private Convergence worst(List<List<Kept>> chains) {
        return Stream.<ToDoubleFunction<Kept>>concat(
                        Arrays.stream(free).mapToObj(j -> draw -> draw.parameters()[j]),
                        Stream.of(draw -> draw.history().depletion()[logIndex.length - 1]))
                .map(value -> Convergence.of(chains.stream()
                        .map(chain -> chain.stream().mapToDouble(value).toArray())
                        .toArray(double[][]::new)))
                .reduce((a, b) -> new Convergence(
                        Math.max(a.rhat(), b.rhat()),
                        Math.min(a.bulkSize(), b.bulkSize()),
                        Math.min(a.tailSize(), b.tailSize())))
                .orElseThrow();
    }
}
