package org.catchgrid.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.BSplines;
import org.catchgrid.engine.term.BlockDiagonal;
import org.catchgrid.engine.term.CorrelatedEffects;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.InTime;
import org.catchgrid.engine.term.Spline;
import org.catchgrid.engine.term.TensorSpline;
import org.catchgrid.engine.term.Term;

/** The terms that let the effect of a covariate vary, for sets in given years and cells. */
record CovariateTerms(Part part, int[] year, int[] cell) {
    private static final int GROUPS = 8;
    private static final int[] ALL_CELLS = IntStream.range(0, Fishery.CELLS).toArray();

    /** The bases are built over the cells, so that they are the same for the sets and for the index. */
    private static final Spline CURVE = Spline.over(depth(ALL_CELLS), 6);

    private static final TensorSpline SURFACE = new TensorSpline(
            depth(ALL_CELLS),
            BSplines.over(depth(ALL_CELLS), 4),
            warmth(ALL_CELLS),
            BSplines.over(warmth(ALL_CELLS), 4));

    static double[] depth(int[] cell) {
        return Arrays.stream(cell).mapToDouble(c -> Math.sin(2.0 * c)).toArray();
    }

    private static double[] warmth(int[] cell) {
        return Arrays.stream(cell).asDoubleStream().toArray();
    }

    /** Returns a coefficient of depth that takes a random walk through the years. */
    List<Effect> coefficientTrend() {
        int[] gaps = IntStream.range(1, Fishery.YEARS).map(t -> 1).toArray();
        return List.of(new Effect(
                part,
                new InTime(new Exchangeable(1, Hyperparameter.sd("trend:depth", 1)), new Dynamics.RandomWalk(), gaps),
                SparseRows.ofColumns(depth(cell)).interact(SparseRows.indicators(year, Fishery.YEARS))));
    }

    /** Returns an intercept and a correlated slope of depth for each group of cells. */
    List<Effect> slopes() {
        return List.of(new Effect(
                part,
                new CorrelatedEffects(
                        GROUPS, List.of(Hyperparameter.sd("group", 1), Hyperparameter.sd("slope", 1)), List.of("cor")),
                SparseRows.indicators(Arrays.stream(cell).map(c -> c % GROUPS).toArray(), GROUPS)
                        .interact(SparseRows.ofColumns(Vectors.filled(cell.length, 1), depth(cell)))));
    }

    /** Returns a curve of depth for each of two blocks of years. */
    List<Effect> curves() {
        return List.of(new Effect(
                part,
                new BlockDiagonal(Stream.of("s[1]", "s[2]")
                        .<Term>map(name -> new Exchangeable(CURVE.columns(), Hyperparameter.sd(name, 1)))
                        .toList()),
                CURVE.design(depth(cell))
                        .interact(SparseRows.indicators(
                                Arrays.stream(year).map(t -> t / 2).toArray(), 2))));
    }

    /** Returns a surface over depth and warmth. */
    List<Effect> surface() {
        return List.of(new Effect(
                part,
                SURFACE.prior(Hyperparameter.sd("s[depth]", 1), Hyperparameter.sd("s[warmth]", 1)),
                SURFACE.design(depth(cell), warmth(cell))));
    }
}
