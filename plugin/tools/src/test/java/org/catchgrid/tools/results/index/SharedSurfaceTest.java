package org.catchgrid.tools.results.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.predict.Decline;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.GroundPrediction;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.predict.PointWeights;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.ValueOrder;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.model.CatchModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prediction in blocks and shared surfaces is held against the plain sum, point by point and draw by draw. */
class SharedSurfaceTest {
    private static final int DRAWS = 21;
    private static final double OCCUPIED = 0.9;

    @TempDir
    Path folder;

    /** Any latent values will do, so nothing is fitted. */
    private static Fit anyFit(CatchModel model) {
        Random random = new Random(1);
        return model.fitted(model.models().stream()
                .map(own -> new Posterior(
                        Stream.generate(() ->
                                        random.doubles(own.size(), -0.4, 0.4).toArray())
                                .limit(DRAWS)
                                .toArray(double[][]::new),
                        Stream.generate(() -> random.doubles(own.parameters().size(), 0.5, 0.9)
                                        .toArray())
                                .limit(DRAWS)
                                .toArray(double[][]::new),
                        new double[DRAWS],
                        1,
                        List.of(),
                        new Diagnostics(true, List.of(), 0, 0, List.of())))
                .toList());
    }

    private CatchModel model(String family, String formula, String index) {
        Bench bench = new Bench(folder);
        bench.fishery(160, family.startsWith("delta") ? 0.3 : 0);
        // More points than one block holds.
        bench.write(
                "grid.csv",
                IntStream.range(0, 1100)
                        .mapToObj(i -> (500.5 + i % 40) + "," + (5000.5 + i / 40) + "," + (0.5 + i % 7 / 14.0) + ","
                                + (100 + i * 37 % 400) + "\n")
                        .collect(Collectors.joining("", "x,y,km2,fdep\n", "")));
        return CatchModel.of(bench.study(Bench.RECORDS + """
                [columns]
                d = 'fdep / 300'
                [domain]
                cell_km = 10
                points = { source = 'grid.csv', xy_unit = 'km', area = 'km2', area_unit = 'km2' }
                [model]
                family = '%s'
                formula = '%s'
                [index]
                occupied_above = %s
                %s
                """.formatted(family, formula, OCCUPIED, index)), new Notes());
    }

    /** Returns one draw's level at each point, with no ceiling. */
    private static double[] levels(Fit fit, Places places, int draw, boolean fields) {
        Expectation expectation = fit.family().expectation(fit.parameters(draw, 0), fit.standard());
        double[][] eta = new double[places.size()][places.designs().size()];
        for (int part = 0; part < eta[0].length; part++) {
            double[] x = fit.posteriors()
                    .get(fit.modelOf(fit.family().parts().get(part)))
                    .latent()[draw];
            PointDesign design = places.designs().get(part);
            for (int point = 0; point < eta.length; point++) {
                eta[point][part] =
                        design.rest().dot(point, x) + (fields ? design.field().dot(point, x) : 0);
            }
        }
        return Arrays.stream(eta).mapToDouble(expectation::level).toArray();
    }

    private static double[] cpue(Fit fit, List<Places> settings, int draw) {
        return Vectors.mean(settings.stream()
                .map(places -> {
                    double[] cpue = Arrays.stream(levels(fit, places, draw, true))
                            .map(Math::exp)
                            .toArray();
                    IntStream.range(0, places.ceilings().length)
                            .forEach(i -> cpue[i] = Math.min(cpue[i], places.ceilings()[i]));
                    return cpue;
                })
                .toArray(double[][]::new));
    }

    private static double[] effect(Fit fit, List<Places> settings) {
        double[] mean = Vectors.mean(settings.stream()
                .flatMap(places -> IntStream.range(0, DRAWS)
                        .mapToObj(draw ->
                                Vectors.plus(levels(fit, places, draw, true), -1, levels(fit, places, draw, false))))
                .toArray(double[][]::new));
        return Arrays.stream(mean).map(Math::exp).toArray();
    }

    private static double median(double[] cpue, double[] weights) {
        double left = Vectors.sum(weights) / 2;
        for (int point : ValueOrder.ascending(cpue)) {
            left -= weights[point];
            if (left <= 0) {
                return cpue[point];
            }
        }
        throw new AssertionError();
    }

    private static void assertClose(double[] found, double[] expected) {
        assertThat(Vectors.largest(Vectors.plus(found, -1, expected))).isLessThan(1e-11 * Vectors.largest(expected));
    }

    private static void assertMean(Index.Value found, double[][] cpue, ToDoubleFunction<double[]> ofDraw) {
        assertThat(found.estimate())
                .isCloseTo(Arrays.stream(cpue).mapToDouble(ofDraw).average().orElseThrow(), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lognormal   | year + gear + d + car(years = 2) | average = ['gear'] | 2
            lognormal   | year + d + car(years = 3)        | ceiling = 1.2      | 4
            gamma       | year + gear * d + car()          | average = ['gear'] | 4
            gamma       | year + years(2):d + car()        | #                  | 4
            gamma       | year + d + car() + car(years = 1)| #                  | 4
            delta-gamma | year + d + car()                 | #                  | 4
            delta-gamma | year + car()                     | #                  | 4
            """)
    void everyFigureAndMapIsThatOfThePlainSum(String family, String formula, String index, int surfaces) {
        CatchModel model = model(family, formula, index);
        Fit fit = anyFit(model);
        assertThat(SharedSurface.of(model, fit, model.designs().main())).hasSize(surfaces);
        IndexPlan plan = IndexPlan.of(model, new Notes());
        double[] weights = plan.weights();
        try (Workers workers = new Workers(2);
                PredictedSurfaces maps = new PredictedSurfaces(4, weights.length)) {
            Indices indices = new Indices(model, fit, plan, workers, Progress.NONE);
            Indices.Forecast forecast =
                    indices.forecast(indices.standardSet("glm", model.designs().main()), maps);
            double[][][] all = new double[4][DRAWS][];
            for (int time = 0; time < all.length; time++) {
                List<Places> settings = model.designs().overGround(time);
                double[][] cpue = all[time];
                Arrays.setAll(cpue, draw -> cpue(fit, settings, draw));
                assertClose(
                        forecast.meanDraws()[time],
                        Arrays.stream(cpue)
                                .mapToDouble(own -> Vectors.dot(weights, own) / Vectors.sum(weights))
                                .toArray());
                assertMean(forecast.index("median").values().get(time), cpue, own -> median(own, weights));
                assertMean(
                        quantity(forecast, StockDistribution.AREA_OCCUPIED).get(time),
                        cpue,
                        own -> IntStream.range(0, own.length)
                                .mapToDouble(i -> own[i] > OCCUPIED ? weights[i] : 0)
                                .sum());
                assertClose(maps.get(time).cpue(), Vectors.mean(cpue));
                assertClose(maps.get(time).effect(), effect(fit, settings));
                assertClose(
                        maps.get(time).variance(),
                        IntStream.range(0, weights.length)
                                .mapToDouble(i -> StatUtils.variance(Arrays.stream(cpue)
                                        .mapToDouble(own -> Math.log(own[i]))
                                        .toArray()))
                                .toArray());
            }
            assertClose(
                    indices.chanceOfDecline(new IndexPlan.Change(new int[] {0}, new int[] {1, 2, 3})),
                    IntStream.range(0, weights.length)
                            .mapToDouble(i -> IntStream.range(0, DRAWS)
                                            .mapToDouble(d -> Decline.fall(
                                                    all[0][d][i], (all[1][d][i] + all[2][d][i] + all[3][d][i]) / 3))
                                            .sum()
                                    / DRAWS)
                            .toArray());
        }
    }

    private static List<Index.Value> quantity(Indices.Forecast forecast, String name) {
        return forecast.distribution().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow()
                .values();
    }

    @Test
    void aGroundInPiecesGivesTheSameSums() {
        CatchModel model = model("gamma", "year + d + car()", "ceiling = 1.2");
        Fit fit = anyFit(model);
        double[] km2 = model.study().domain().ground().km2();
        assertThat(model.designs().pieces(GroundPrediction.BLOCK)).hasSize(2);
        GroundPrediction ground = new GroundPrediction(
                fit,
                model.designs()
                        .pieces(GroundPrediction.BLOCK)
                        .map(piece -> piece.at(1, model.designs().main(), 1)));
        double[] totals = ground.sum(new PointWeights(km2));
        ground.run(Progress.NONE);
        List<Places> whole = model.designs().overGround(1);
        assertClose(
                totals,
                IntStream.range(0, DRAWS)
                        .mapToDouble(draw -> Vectors.dot(km2, cpue(fit, whole, draw)))
                        .toArray());
    }
}
