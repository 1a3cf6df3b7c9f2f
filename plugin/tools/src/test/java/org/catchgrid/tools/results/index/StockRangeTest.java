package org.catchgrid.tools.results.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each measure of where the stock lies is summed again, directly, from the saved fit's draws. */
class StockRangeTest {
    @TempDir
    Path folder;

    private Path fitted() {
        Bench bench = new Bench(folder);
        // The stock moves north, into deeper water.
        bench.survey(200, 2, (x, y, year, random) -> Math.exp((year - 0.5) * y / 10 + 0.2 * random.nextGaussian()));
        bench.write(
                "grid.csv",
                IntStream.range(0, 100)
                        .mapToObj(i -> (502 + i % 10 * 4) + "," + (5002 + i / 10 * 4) + "," + (10 + i % 7) + ","
                                + (120 + i / 10 * 40) + "," + (i == 3 ? -999 : 9 - i / 10 * 0.5) + "\n")
                        .collect(Collectors.joining("", "x,y,km2,depth,bottom_temp\n", "")));
        return bench.run(new FitTool(), Bench.RECORDS + """
            [columns]
            depth = 'fdep'
            [domain]
            points = { source = 'grid.csv', xy_unit = 'km', area = 'km2', area_unit = 'km2' }
            [model]
            family = 'gamma'
            formula = 'year * depth'
            draws = 100
            [index]
            edges = [0.2, 0.8]
            """).folder();
    }

    @Test
    void edgesAreaAndHabitatMatchDirectSums() {
        Path out = fitted();
        SavedFit saved = SavedFit.read(out);
        PredictionGrid ground = saved.model().study().domain().ground();
        double[] km2 = ground.km2();
        double[] depth = ground.habitat().numbers("depth");
        double[] temperature = ground.habitat().numbers("bottom_temp");
        double[] latitude = ground.sites().in(Crs.wgs84()).y();
        for (int time = 0; time < 2; time++) {
            DrawEvaluator evaluator =
                    new DrawEvaluator(saved.fit(), saved.model().designs().overGround(time));
            List<double[]> draws = IntStream.range(0, 100)
                    .mapToObj(draw -> evaluator.evaluate(draw).clone())
                    .toList();
            BiFunction<double[], IntToDoubleFunction, Double> sum = (cpue, value) -> IntStream.range(0, 100)
                    .mapToDouble(i -> km2[i] * cpue[i] * value.applyAsDouble(i))
                    .sum();
            check(
                    out,
                    time,
                    "effective_area_km2",
                    1e-3,
                    draws,
                    cpue -> Math.pow(sum.apply(cpue, i -> 1), 2) / sum.apply(cpue, i -> cpue[i]));
            check(
                    out,
                    time,
                    "mean_depth",
                    1e-4,
                    draws,
                    cpue -> sum.apply(cpue, i -> depth[i]) / sum.apply(cpue, i -> 1));
            check(
                    out,
                    time,
                    "mean_bottom_temp",
                    1e-6,
                    draws,
                    cpue -> sum.apply(cpue, i -> i == 3 ? 0 : temperature[i]) / sum.apply(cpue, i -> i == 3 ? 0 : 1));
            // The rows are 0.036° and 40 m apart, and an edge lies within half of that of the row that reaches its
            // share.
            check(
                    out,
                    time,
                    "latitude_p80",
                    0.018,
                    draws,
                    cpue -> reaching(latitude, 0.8, value -> sum.apply(cpue, value)));
            check(out, time, "depth_p20", 20, draws, cpue -> reaching(depth, 0.2, value -> sum.apply(cpue, value)));
        }
    }

    private static double reaching(double[] axis, double share, ToDoubleFunction<IntToDoubleFunction> sum) {
        return Arrays.stream(axis)
                .filter(limit -> sum.applyAsDouble(i -> axis[i] <= limit ? 1 : 0) >= share * sum.applyAsDouble(i -> 1))
                .min()
                .orElseThrow();
    }

    private static void check(
            Path out,
            int time,
            String quantity,
            double tolerance,
            List<double[]> draws,
            ToDoubleFunction<double[]> direct) {
        Summary expected = Summary.of(draws.stream().mapToDouble(direct).toArray());
        Table rows = Bench.rows(out.resolve("distribution.csv"), "quantity", quantity);
        assertThat(Stream.of("estimate", "lower", "upper")
                        .mapToDouble(column -> rows.numbers(column)[time])
                        .toArray())
                .as(quantity)
                .containsExactly(new double[] {expected.mean(), expected.lower(), expected.upper()}, within(tolerance));
    }
}
