package org.catchgrid.tools.results.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The indices of the parts of the ground. */
class SubareasTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.survey(300, 2, (x, y, year, random) -> Math.exp(x / 20 + year + 0.1 * random.nextGaussian()));
        bench.write(
                "grid.csv",
                IntStream.range(0, 16)
                        .mapToObj(i -> (505 + i % 4 * 10) + "," + (5005 + i / 4 * 10) + ","
                                + List.of("west", "mid", "mid", "").get(i % 4) + "," + (100 + 100 * (i / 4)) + ",1\n")
                        .collect(Collectors.joining("", "x,y,region,z,one\n", "")));
    }

    private Path fit(String records, String index) {
        return bench.run(new FitTool(), Bench.RECORDS + records + """

            [domain]
            crs = 'EPSG:32609'
            cell_km = 10
            points = { source = 'grid.csv', xy_unit = 'km', area = '100', area_unit = 'km2' }
            [model]
            family = 'gamma'
            formula = 'year + gear + x'
            draws = 100
            [index]
            """ + index).folder();
    }

    private static double[] figures(Path out, String level, String index, String column) {
        Table rows = Bench.rows(out.resolve("index_by.csv"), "level", level);
        return IntStream.range(0, rows.size())
                .filter(row -> rows.column("index").text(row).equals(index))
                .mapToDouble(rows.column(column)::number)
                .toArray();
    }

    private static double[] sum(Path out, String index, String... levels) {
        return Stream.of(levels)
                .map(level -> figures(out, level, index, "estimate"))
                .reduce((a, b) -> Vectors.plus(a, 1, b))
                .orElseThrow();
    }

    @Test
    void thePartsAddUpToTheWhole() {
        Path out = fit("unit = 'kg/km2'", "by = 'region'");
        assertThat(sum(out, "total_tonnes", "west", "mid", "(blank)"))
                .containsExactly(Bench.index(out, "total_tonnes", "estimate"), within(1e-5));
        assertThat(figures(out, "west", "mean", "estimate"))
                .containsExactly(new double[] {Math.exp(0.25), Math.exp(1.25)}, within(0.1));
        assertThat(figures(out, "mid", "total", "upper")[0])
                .isCloseTo(800 * figures(out, "mid", "mean", "upper")[0], withinPercentage(1e-4));
        Bench.assertPredictsItsOwnIndex(out);
    }

    @Test
    void bandsOfAGridsColumnCrossWithCatchability() {
        Path out = fit(
                "[columns]\nband = \"ifelse(z > 150, 'deep', 'shoal')\"",
                "by = ['band', 'gear']\nhold = { gear = 'b' }");
        double[] whole = Bench.index(out, "total", "estimate");
        assertThat(sum(out, "total", "b:deep", "b:shoal")).containsExactly(whole, within(0.01));
        assertThat(sum(out, "total", "b:shoal")).containsExactly(Vectors.times(0.25, whole), within(0.01));
    }

    @Test
    void aPartThatFewVesselsFishedIsWithheldWithAnotherThatWouldRevealIt() {
        Path out = fit(
                "vessel = 'boat'\n[columns]\nboat = 'ifelse(x < 510 and year == 2002, 1, vessel)'", "by = 'region'");
        assertThat(Stream.of("west", "(blank)", "mid")
                        .map(level -> Double.isNaN(figures(out, level, "total", "upper")[1])))
                .containsExactly(true, true, false);
        // Were the withheld year in the base period, the other's relative value would give it away.
        assertThat(figures(out, "west", "mean", "relative")[0]).isEqualTo(1);
    }

    @Test
    void aColumnThatDividesNothingIsRefused() {
        assertThatThrownBy(() -> fit("", "by = 'one'")).hasMessageContaining("one value over the whole ground");
    }
}
