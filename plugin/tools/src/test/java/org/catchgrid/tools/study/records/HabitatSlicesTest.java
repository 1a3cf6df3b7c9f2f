package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CPUE is exactly proportional to exp(temperature), so the index at any time is a known mean over the ground. */
class HabitatSlicesTest {
    private static final int[] MONTHS = {2, 5, 8};
    private static final String ANALYSIS = """
            [records]
            source = "sets.csv"
            crs = "EPSG:32609"
            xy_unit = "km"
            time = "date"
            catch = "kg"
            [habitat]
            sst = "sst_{year}_{month}.tif"
            [domain]
            cell_km = 10
            [model]
            family = "lognormal"
            method = "ml"
            formula = "sst"
            """;

    @TempDir
    Path folder;

    private Bench bench;

    /** It is the same within each 10 km strip, and the gradient turns with the year. */
    private static double temperature(int year, int month, double x) {
        return 0.1 * month + 0.2 * (year - 2001) + 0.3 * (year - 2002) * Math.floor(x / 10);
    }

    private static double truth(int year, int month) {
        return DoubleStream.of(5, 15, 25, 35)
                .map(x -> Math.exp(temperature(year, month, x)))
                .average()
                .orElseThrow();
    }

    @BeforeEach
    void fishery() {
        bench = new Bench(folder);
        Random random = new Random(1);
        StringBuilder sets = new StringBuilder("x,y,date,kg\n");
        for (int year = 2001; year <= 2003; year++) {
            for (int month : MONTHS) {
                int own = year;
                bench.raster("sst_" + year + "_0" + month + ".tif", (x, y) -> temperature(own, month, x));
                for (int i = 0; i < (month == 5 ? 24 : 20); i++) {
                    double x = 5 + 10 * (i % 4);
                    sets.append(String.format(
                            Locale.ROOT,
                            "%.0f,5005,%d-%02d-15,%.6f%n",
                            500 + x,
                            year,
                            month,
                            Math.exp(temperature(year, month, x) + 1e-3 * random.nextGaussian())));
                }
            }
        }
        bench.write("sets.csv", sets.toString());
    }

    private double[] index(String analysis) {
        return Bench.index(bench.run(new FitTool(), analysis).folder(), "mean", "estimate");
    }

    private static void assertIndex(double[] index, IntToDoubleFunction truth) {
        assertThat(index)
                .containsExactly(
                        IntStream.rangeClosed(2001, 2003).mapToDouble(truth).toArray(), within(0.005));
    }

    @Test
    void predictionTakesEachYearsRasterOfTheHeldMonth() {
        assertIndex(index(ANALYSIS), year -> truth(year, 5));
        assertIndex(index(ANALYSIS + "[index]\nhold = { month = 8 }"), year -> truth(year, 8));
        assertIndex(
                index(ANALYSIS.replace("\"sst\"", "\"sst + quarter\"") + "[index]\nhold = { quarter = 1 }"),
                year -> truth(year, 2));
        assertIndex(
                index(ANALYSIS + "[index]\naverage = ['month']"),
                year -> Arrays.stream(MONTHS)
                        .mapToDouble(month -> truth(year, month))
                        .average()
                        .orElseThrow());
    }

    @Test
    void aFishingYearTakesItsLaterMonthsFromTheNextCalendarYear() {
        String analysis =
                ANALYSIS.replace("[habitat]", "where = \"date > '2001-04-01' and date < '2003-04-01'\"\n[habitat]")
                        + "[prepare]\nfishing_year = 4\n[index]\nhold = { month = 2 }";
        assertThat(index(analysis)).containsExactly(new double[] {truth(2002, 2), truth(2003, 2)}, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{month}", "05"})
    void aForecastTakesItsOwnRasterOrElseTheLast(String month) {
        Arrays.stream(MONTHS)
                .forEach(own -> bench.raster("sst_2004_0" + own + ".tif", (x, y) -> temperature(2004, own, x)));
        Outcome fit = bench.run(
                new FitTool(),
                ANALYSIS.replace("{month}", month).replace("[habitat]", "where = 'month == 5'\n[habitat]")
                        + "[index]\ntimes = '2001 to 2005'");

        assertThat(Bench.index(fit.folder(), "mean", "estimate"))
                .containsExactly(
                        IntStream.of(2001, 2002, 2003, 2004, 2004)
                                .mapToDouble(year -> truth(year, 5))
                                .toArray(),
                        within(0.05));
        assertThat(fit.notes().warnings()).anyMatch(warning -> warning.contains("nearest step's: 2005 from 2004."));
    }

    @Test
    void yearlyRastersNeedNoMonth() {
        String analysis = ANALYSIS.replace("{month}", "08").replace("[habitat]", "where = 'month == 8'\n[habitat]");
        assertIndex(index(analysis), year -> truth(year, 8));
    }

    @Test
    void aMissingRasterIsNamedAndACloudIsFilled() throws IOException {
        Files.delete(folder.resolve("sst_2002_08.tif"));
        bench.raster("sst_2002_02.tif", (x, y) -> y > 8 ? Double.NaN : temperature(2002, 2, x));
        Notes notes = new Notes();
        PredictionGrid ground = bench.study(ANALYSIS, notes).domain().ground();
        assertThat(notes.warnings()).anyMatch(warning -> warning.contains("no raster for 2002-08"));
        assertThat(notes.remarks()).anyMatch(remark -> remark.startsWith("Gaps in sst"));
        // The mean of the other Februaries happens to be the true value.
        assertThat(ground.habitat().numbers("sst[2002,2]")).containsExactly(Vectors.filled(100, 0.4), within(1e-6));
        assertThatThrownBy(() -> index(ANALYSIS + "[index]\nhold = { month = 8 }"))
                .hasMessageContaining("no raster for month 8 of 2002");
    }

    @Test
    void aRasterInDegreesIsReadAtProjectedPositionsWithNoShift() throws IOException {
        // 0.01° pixels whose depth is linear in longitude and latitude. UTM 9N has x = 500 km at 129°W.
        float[] values = new float[200 * 200];
        IntStream.range(0, values.length).forEach(i -> values[i] = -(1000 + 10 * (i % 200 + 0.5f) + (i / 200 + 0.5f)));
        GeoTiffOutput.write(
                folder.resolve("floor.tif"), new RasterGrid(Crs.wgs84(), -130, 46, 0.01, 0.01, 200, 200), values);
        bench.setsAt(0, 0);
        Notes notes = new Notes();
        Study study = bench.study(
                Bench.RECORDS + "[habitat]\ndepth = 'floor.tif'\n[domain]\ncell_km = 10\nhabitat_range = 'all'", notes);
        // y = 5000 km is at 45.153477°N, by PROJ.
        assertThat(study.records().covariates().numbers("depth")[0])
                .isCloseTo(2000 + (46 - 45.153477) * 100, within(0.01));
        assertThat(notes.remarks()).contains("floor.tif gives elevation, negative down.");
    }
}
