package org.catchgrid.tools.results.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The formula that is written for an analysis that has none, and the bounds on its predictions. */
class AutomaticModelTest {
    private static final String DEPTH = "[habitat]\ndepth = { raster = 'depth.tif', column = 'fdep' }\n";
    private static final String FIELDS = "matern(anisotropic = true) + matern(time = 'ar1')";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.raster("depth.tif", (x, y) -> 100 + 10 * y);
    }

    private Arguments chosen(FamilyName family, String more) {
        Study study = bench.study(Bench.RECORDS + more);
        return new AutomaticModel(study).applyTo(study, family).analysis();
    }

    private String formula(String more) {
        return chosen(FamilyName.TWEEDIE, more)
                .given(ModelKeys.FORMULA)
                .orElseThrow()
                .text();
    }

    @Test
    void theVesselAndTheMonthEnterUnlessTheyAreRuledOutOrWrittenOtherwise() {
        bench.fishery(400, 0.3);
        String vessel = "vessel = 'vessel'\n";
        assertThat(formula(vessel)).isEqualTo("year + (1 | vessel) + (1 | month) + " + FIELDS);
        assertThat(formula(vessel + "[model]\nwithout = ['month']\nalso = 'gear + factor(vessel)'"))
                .isEqualTo("year + gear + factor(vessel) + " + FIELDS);
        assertThat(formula("[index]\nhold = { gear = 'b' }")).isEqualTo("year + gear + (1 | month) + " + FIELDS);
        assertThatThrownBy(() -> formula("[model]\nformula = 'year'\nalso = 'gear'"))
                .hasMessageContaining("Remove one of the two");
    }

    @Test
    void theDepthCurveSpansOnlyTheDepthsOfTheCatches() {
        bench.survey(600, 3, (x, y, year, random) -> y < 10 || y > 20 ? 0 : 1.5);
        assertThat(formula(DEPTH)).matches("year . s.depth, log = true, from = 20[0-4], to = (29[6-9]|300). .*");
    }

    @Test
    void theLevelIsARandomWalkWhereGroundGoesUnfished() {
        bench.survey(1200, 6, (x, y, year, random) -> 1.5);
        assertThat(formula("")).startsWith("year + ");
        bench.survey(1200, 6, (x, y, year, random) -> year > 3 && x > 15 ? Double.NaN : 1.5);
        assertThat(formula("")).startsWith("trend(time = 'rw') + ");
        assertThat(formula("[model]\nalso = 'year'")).isEqualTo("year + " + FIELDS);
    }

    @Test
    void rareZerosGetASimplePresencePart() {
        bench.fishery(400, 0.01);
        assertThat(chosen(FamilyName.DELTA_GAMMA, "")
                        .given(ModelKeys.PRESENCE)
                        .orElseThrow()
                        .text())
                .isEqualTo("trend(time = 'rw')");
    }

    @Test
    void settingsOfTheFirstReleasesDefaultModelStillApply() {
        bench.fishery(400, 0.3);
        assertThat(formula("[priors]\n'sd(car)' = 'pc(1, 0.05)'")).endsWith("car() + car(time = 'ar1')");
        CatchModel model = CatchModel.of(
                bench.study(Bench.RECORDS + DEPTH + "[priors]\n'poly(depth, 2)1' = 'normal(0, 1)'"), new Notes());
        assertThat(model.formulas().values()).containsOnly("year + poly(depth, 2) + car()");
    }

    /**
     * The west is empty, and nothing east of 30 km is fished. A hole in the south-west corner is deeper than any set
     * about it.
     */
    @Test
    void groundIsClassedAndBoundedByTheRecordsAboutIt() {
        bench.survey(4000, 2, (x, y, year, random) -> x > 30 ? Double.NaN : x < 20 ? 0 : 100);
        bench.raster("depth.tif", (x, y) -> x < 2 && y < 2 ? 400 : 100 + 10 * y);
        bench.shapes("area.shp", Bench.box(0, 0, 40, 40));
        Study study = bench.study(Bench.RECORDS + DEPTH
                + "[domain]\ncrs = 'EPSG:32609'\ncell_km = 5\narea = 'area.shp'\n[index]\nsupport_km = 2");
        Sites points = study.domain().ground().sites();
        BiFunction<Double, Double, Integer> at = (x, y) -> IntStream.range(0, points.size())
                .filter(i -> Math.hypot(points.x()[i] - 1000 * (500 + x), points.y()[i] - 1000 * (5000 + y)) < 100)
                .findFirst()
                .orElseThrow();
        Extrapolation support = Extrapolation.of(study);
        int[] places = {at.apply(10.5, 20.5), at.apply(25.5, 20.5), at.apply(0.5, 0.5), at.apply(38.5, 20.5)};

        assertThat(Vectors.select(support.classes(), places)).containsExactly(0, 0, 1, 2);
        assertThat(support.shareOf(study.domain().ground().km2(), Vectors.filled(points.size(), 1)))
                .isCloseTo(8.0 / 40, within(0.02));
        double[] ceilings = Vectors.select(PredictionCeilings.of(study, support, 50), places);
        // About 2.5 sets a km² lie in a circle of 6 km.
        assertThat(ceilings[0]).isCloseTo(50 * 3 / (2.5 * Math.PI * 36), withinPercentage(20));
        assertThat(ceilings[1]).isEqualTo(100);
        assertThat(ceilings[3]).isEqualTo(50);
    }

    /**
     * The stock is steady. Each vessel fishes for up to 6 of the 10 years, and those that start later catch 10% more a
     * year.
     */
    @Test
    void strongerNewVesselsDoNotPassForARiseInTheStock() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x,y,year,vessel,kg\n");
        for (int vessel = 0; vessel < 260; vessel++) {
            int first = vessel % 13 - 3;
            double power = 0.1 * first + 0.1 * random.nextGaussian();
            for (int year = Math.max(0, first); year < Math.min(10, first + 6); year++) {
                text.append(String.format(
                        Locale.ROOT,
                        "%.2f,%.2f,%d,V%d,%.4f%n",
                        500 + 40 * random.nextDouble(),
                        5000 + 40 * random.nextDouble(),
                        2001 + year,
                        vessel,
                        Math.exp(power + 0.3 * random.nextGaussian())));
            }
        }
        bench.write("sets.csv", text.toString());
        assertThat(formula("vessel = 'vessel'")).contains("exchangeable(vessel, drift = true)");

        ToDoubleFunction<String> rise = term -> {
            double[] index = Bench.index(
                    bench.run(
                                    new FitTool(),
                                    Bench.RECORDS + "[model]\nfamily = 'lognormal'\nformula = 'year + " + term + "'")
                            .folder(),
                    "mean",
                    "estimate");
            return Math.log(index[9] / index[0]);
        };
        // The standard error of the rise is about 0.06.
        assertThat(rise.applyAsDouble("(1 | vessel)")).isGreaterThan(0.4);
        assertThat(rise.applyAsDouble("exchangeable(vessel, drift = true)")).isCloseTo(0, within(0.18));
    }
}
