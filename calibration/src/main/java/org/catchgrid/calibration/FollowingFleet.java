package org.catchgrid.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.NbDistribution;
import org.catchgrid.engine.joint.PreferentialSampling;
import org.catchgrid.engine.joint.SetCounts;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Truncated;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.engine.term.IntrinsicCar;
import org.catchgrid.engine.term.Term;

/** Sets that are drawn from the model of preferential sampling: about 60 a year, more of them where the fish are. */
final class FollowingFleet {
    private static final int ROWS = Fishery.YEARS * Fishery.CELLS;
    static final int[] YEAR =
            IntStream.range(0, ROWS).map(row -> row / Fishery.CELLS).toArray();
    static final int[] CELL =
            IntStream.range(0, ROWS).map(row -> row % Fishery.CELLS).toArray();

    private static final double SETS_A_YEAR = 60;
    private static final Prior STRENGTH = new Normal(0.8, 0.4);
    private static final Prior SD = new Truncated(new Normal(0.5, 0.25), Range.POSITIVE);
    private static final Prior SIGMA1 = new Truncated(new Normal(1, 0.5), Range.POSITIVE);
    private static final Prior SIGMA2 = new Truncated(new Normal(0.2, 0.1), Range.POSITIVE);

    private final SparseRows logDensity;
    private final Graph grid;
    private final double[] sets = new double[ROWS];

    /** Takes the catch model's design at every {@link #YEAR} and {@link #CELL}, and its true latent values. */
    FollowingFleet(SparseRows logDensity, double[] latent, Graph grid, UniformRandomProvider random) {
        this.logDensity = logDensity;
        this.grid = grid;
        ToDoubleFunction<Prior> draw = prior -> prior.quantile(random.nextDouble());
        Term field = new IntrinsicCar(new CarStructure(grid), Hyperparameter.sd("fleet", 1));
        double[] own = Fishery.draw(field, new double[] {draw.applyAsDouble(SD)}, random);
        double[] drift = Fishery.draw(field, new double[] {draw.applyAsDouble(SD)}, random);
        double first = draw.applyAsDouble(STRENGTH);
        double last = draw.applyAsDouble(STRENGTH);
        Density count =
                new NbDistribution().given(new double[] {draw.applyAsDouble(SIGMA1), draw.applyAsDouble(SIGMA2)});
        for (int year = 0; year < Fishery.YEARS; year++) {
            int from = year * Fishery.CELLS;
            double elapsed = year / (Fishery.YEARS - 1.0);
            double[] appeal = IntStream.range(0, Fishery.CELLS)
                    .mapToDouble(
                            cell -> Math.exp((first + (last - first) * elapsed) * logDensity.dot(from + cell, latent)
                                    + own[cell]
                                    + (2 * elapsed - 1) * drift[cell]))
                    .toArray();
            double level = SETS_A_YEAR / Vectors.sum(appeal);
            for (int cell = 0; cell < Fishery.CELLS; cell++) {
                sets[from + cell] = count.simulate(1, new double[] {Math.log(level * appeal[cell])}, random);
            }
        }
    }

    /** Returns a value for each set, given one for each year and cell. */
    int[] atSets(int[] values) {
        return IntStream.range(0, ROWS)
                .flatMap(row -> IntStream.range(0, (int) sets[row]).map(set -> values[row]))
                .toArray();
    }

    /** Returns what fits the catches together with these counts, under the priors that they were drawn from. */
    Method method(Method plain) {
        SetCounts counts = new SetCounts(
                sets,
                Vectors.filled(ROWS, 1),
                CELL,
                YEAR,
                grid,
                IntStream.range(0, Fishery.YEARS).mapToObj(Integer::toString).toList());
        return new PreferentialSampling(counts, 2, FollowingFleet::prior)
                .method(plain, List.of(logDensity), builder -> {}, Summary::of);
    }

    private static Prior prior(LatentModel.Parameter parameter) {
        String name = parameter.hyperparameter().name();
        return name.contains("strength")
                ? STRENGTH
                : name.endsWith("sigma1") ? SIGMA1 : name.endsWith("sigma2") ? SIGMA2 : SD;
    }
}
