package org.catchgrid.tools.present.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceHistoryTest {
    @TempDir
    Path folder;

    private Path fit(String formula, String crs) {
        Bench bench = new Bench(folder);
        bench.fishery(300, 0);
        bench.raster("depth.tif", (x, y) -> -100 - 10 * y);
        return bench.run(new FitTool(), Bench.RECORDS + """
                effort = 'hours'
                [habitat]
                depth = { raster = 'depth.tif' }
                [domain]
                crs = 'EPSG:32609'
                cell_km = 10
                [model]
                formula = "year + gear + %s"
                draws = 100
                [index]
                average = ['gear']
                [output]
                report = false
                crs = '%s'
                """.formatted(formula, crs))
                .folder();
    }

    /** The rasters come from a pass over the whole ground, and are read back from their files. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"depth + car(years = 2); EPSG:32609", "matern(); EPSG:4326", "gp(); EPSG:32609"})
    void theEstimateIsThePixelOfEachYearsRaster(String formula, String crs) {
        Path fit = fit(formula, crs);
        double[] x = {503_300, 521_900, 538_100};
        double[] y = {5_036_200, 5_004_700, 5_019_900};
        Bench.UTM.to(Crs.parse(crs)).apply(x, y);
        PlaceHistory history = new PlaceHistory(fit);
        List<Timeline> places = IntStream.range(0, x.length)
                .mapToObj(i -> history.at(x[i], y[i], Progress.NONE).orElseThrow())
                .toList();

        for (int t = 0; t < 4; t++) {
            try (RasterFile raster = RasterFile.open(fit.resolve("rasters/cpue_" + (2001 + t) + ".tif"))) {
                double[] pixels = raster.sample(x, y, Interpolation.NEAREST);
                for (int i = 0; i < x.length; i++) {
                    assertThat(places.get(i).estimate()[t]).isCloseTo(pixels[i], withinPercentage(1e-4));
                }
            }
        }
    }

    @Test
    void theIntervalIsThatOfAnAreaWithinThePixelAndThereIsNoneOffTheGround() {
        Path fit = fit("car(years = 2)", "EPSG:32609");
        Bench bench = new Bench(folder);
        bench.shapes("spot.shp", Bench.box(32.3, 12.3, 32.4, 12.4));
        Table area = Bench.rows(
                bench.runOn(fit, new AreasTool(), "polygons", "spot.shp")
                        .folder()
                        .resolve("areas.csv"),
                "area",
                "1");
        PlaceHistory history = new PlaceHistory(fit);

        Timeline place = history.at(532_350, 5_012_350, Progress.NONE).orElseThrow();

        assertThat(place.times()).containsExactly("2001", "2002", "2003", "2004");
        for (int t = 0; t < 4; t++) {
            // The table has six digits.
            assertThat(place.lower()[t]).isCloseTo(area.numbers("lower")[t], withinPercentage(1e-3));
            assertThat(place.upper()[t]).isCloseTo(area.numbers("upper")[t], withinPercentage(1e-3));
        }
        assertThat(history.at(499_000, 5_012_350, Progress.NONE)).isEmpty();
        assertThat(history.at(Double.NaN, 1e300, Progress.NONE)).isEmpty();
    }
}
