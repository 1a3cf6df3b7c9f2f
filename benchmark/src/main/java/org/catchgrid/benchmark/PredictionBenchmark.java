package org.catchgrid.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.family.Standard;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.MaximumLikelihood;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.GroundPrediction;
import org.catchgrid.engine.predict.Percentiles;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.predict.PointWeights;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.FixedEffects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One draw at one prediction point, of a model with a covariate and an effect for each cell. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class PredictionBenchmark {
    private static final int CELLS = 300;
    private static final int POINTS = 25 * CELLS;
    private static final int DRAWS = 1000;

    @Param({"false", "true"})
    public boolean delta;

    private final double[] weights = Vectors.filled(POINTS, 1);
    private Fit fit;
    private List<Places> ground;

    @Setup
    public void prepare() {
        UniformRandomProvider random = new Seed(1).generator();
        SparseRows covariates = SparseRows.ofColumns(weights, Normals.draw(POINTS, random));
        SparseRows cells = SparseRows.indicators(
                IntStream.range(0, POINTS).map(point -> point * CELLS / POINTS).toArray(), CELLS);
        double[] catches =
                random.doubles(POINTS).map(u -> delta && u < 0.3 ? 0 : u).toArray();
        Family family = delta ? new Delta(new Lognormal(0)) : new Lognormal(0);
        List<LatentModel> models = new ArrayList<>();
        for (Response response : family.responses(new Catches(catches, weights, 1))) {
            Part part = response.predictors().get(0).part();
            FixedEffects fixed = new FixedEffects(List.of("a", "b"), List.of(Normal.STANDARD, Normal.STANDARD));
            models.add(new LatentModel(
                    response,
                    List.of(
                            new Effect(part, fixed, covariates.select(response.records())),
                            new Effect(
                                    part,
                                    new Exchangeable(CELLS, Hyperparameter.sd("cell", 1)),
                                    cells.select(response.records())))));
        }
        try (Workers workers = new Workers(1)) {
            Job job = new Job(models, new Seed(2), workers, Progress.NONE);
            fit = new Fit(family, new Standard(1, 1), models, new MaximumLikelihood(DRAWS).fit(job));
        }
        PointDesign design = new PointDesign(
                SparseRows.beside(POINTS, List.of(covariates, SparseRows.zeros(POINTS, CELLS))),
                SparseRows.beside(POINTS, List.of(SparseRows.zeros(POINTS, 2), cells)));
        ground = List.of(new Places(Collections.nCopies(models.size(), design), 0));
    }

    @Benchmark
    @OperationsPerInvocation(POINTS * DRAWS)
    public double[] index() {
        GroundPrediction pass = new GroundPrediction(fit, Stream.of(ground));
        double[] total = pass.sum(new PointWeights(weights));
        pass.run(Progress.NONE);
        return total;
    }

    @Benchmark
    @OperationsPerInvocation(POINTS * DRAWS)
    public Surface indexMapsAndPercentiles() {
        GroundPrediction pass = new GroundPrediction(fit, Stream.of(ground));
        pass.sum(new PointWeights(weights));
        pass.read(new Percentiles(DRAWS, weights, 0.1, 0.3, 0.5, 0.7, 0.9)::see);
        Supplier<Surface> maps = pass.surface(Vectors.filled(DRAWS, 1));
        pass.run(Progress.NONE);
        return maps.get();
    }
}
