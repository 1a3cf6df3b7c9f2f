package org.catchgrid.tools.study.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SquaresTest {
    private static final String RECORDS = "[records]\nsource = 'sets.csv'\ntime = 'year'\ncatch = 'kg'\n";
    private static final String SQUARES = RECORDS + "square = { degrees = 5, corner = 'sw' }\n";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    /** Writes four records in each square of a block, whose zone is the band of longitude. */
    private void block(int west, int east, int south, int north, double toEast, double toNorth) {
        StringBuilder text = new StringBuilder("lon,lat,year,zone,kg\n");
        for (int lon = west; lon < east; lon += 5) {
            for (int lat = south; lat < north; lat += 5) {
                for (int k = 0; k < 4; k++) {
                    text.append(Math.IEEEremainder(lon + toEast, 360))
                            .append(',')
                            .append(lat + toNorth)
                            .append(',')
                            .append(2001 + k % 2)
                            .append(",z")
                            .append(lon)
                            .append(',')
                            .append(1 + k + Math.abs(lat) / 5.0)
                            .append('\n');
                }
            }
        }
        bench.write("sets.csv", text.toString());
    }

    /** Returns the area of a band of the WGS 84 ellipsoid, by the closed form. */
    private static double km2(double longitudes, double south, double north) {
        double e = Math.sqrt(6.69437999014e-3);
        DoubleUnaryOperator q = latitude -> {
            double s = Math.sin(Math.toRadians(latitude));
            return s / (1 - e * e * s * s) + Math.log((1 + e * s) / (1 - e * s)) / (2 * e);
        };
        return 6378.137
                * 6378.137
                * (1 - e * e)
                / 2
                * Math.toRadians(longitudes)
                * (q.applyAsDouble(north) - q.applyAsDouble(south));
    }

    @ParameterizedTest
    @CsvSource({"sw,0,0", "ne,5,5", "nw,0,5", "se,5,0", "centre,2.5,2.5"})
    void everyCornerGivesTheSameSquaresAcrossTheDateLineAndTheEquator(String corner, double toEast, double toNorth) {
        block(170, 190, -5, 10, toEast, toNorth);

        Domain domain = bench.study(SQUARES.replace("sw", corner)).domain();

        assertThat(domain.cells()).hasSize(12);
        // A block of 4 by 3 has 17 edges and 12 diagonals.
        assertThat(domain.graph().links()).hasSize(29);
        assertThat(domain.joined()).isZero();
        assertThat(domain.ground().totalKm2()).isCloseTo(km2(20, -5, 10), withinPercentage(0.001));
    }

    @Test
    void aBandRoundTheGlobeJoinsUpAndIsDrawnWhole() {
        block(-180, 180, -10, 10, 0, 0);

        Domain domain = bench.study(SQUARES + "[domain]\nneighbours = 'rook'").domain();
        Path out = bench.run(new FitTool(), SQUARES + "[model]\nfamily = 'lognormal'\nformula = 'year'\ndraws = 100")
                .folder();

        assertThat(domain.graph().links()).hasSize(72 * 4 + 72 * 3);
        assertThat(domain.ground().totalKm2()).isCloseTo(km2(360, -10, 10), withinPercentage(0.01));
        try (RasterFile raster = RasterFile.open(out.resolve("rasters/cpue_2001.tif"))) {
            assertThat(raster.sample(
                            IntStream.range(0, 72)
                                    .mapToDouble(i -> 5 * i - 177.5)
                                    .toArray(),
                            Vectors.filled(72, 2.5),
                            Interpolation.NEAREST))
                    .doesNotContain(Double.NaN);
        }
    }

    @Test
    void aPropertyOfTheSquareVariesOverTheMapAlsoWhereThereAreNoRecords() throws IOException {
        block(170, 190, -5, 10, 0, 0);
        Path file = bench.folder().resolve("sets.csv");
        Files.write(
                file,
                Files.readAllLines(file).stream()
                        .filter(line -> !line.startsWith("175.0,0.0,"))
                        .toList());

        PredictionGrid ground = bench.study(
                        SQUARES + "[domain]\nfished_only = false\n[model]\nformula = 'year + zone + (1 | square)'")
                .domain()
                .ground();

        double[] longitudes = ground.sites().in(Crs.wgs84()).x();
        assertThat(Levels.of(ground.habitat().column("square")).labels())
                .hasSize(12)
                .contains("175E 0N", "180W 5S", "175W 5N");
        for (int point = 0; point < 12; point++) {
            assertThat(ground.habitat().column("zone").text(point))
                    .isEqualTo("z" + Math.floorMod(Math.round(longitudes[point] - 2.5), 360));
        }
    }

    @Test
    void landIsCutOutOfASquare() {
        block(170, 180, 0, 5, 0, 0);
        bench.write(
                "land.geojson",
                "{\"type\":\"Polygon\",\"coordinates\":[[[160,-5],[172,-5],[172,10],[160,10],[160,-5]]]}");

        assertThat(bench.study(SQUARES + "[domain]\nland = 'land.geojson'")
                        .domain()
                        .ground()
                        .totalKm2())
                .isCloseTo(km2(8, 0, 5), withinPercentage(0.01));
    }

    @Test
    void centresTakenForCornersAreRefused() {
        block(170, 180, 0, 5, 2.5, 2.5);

        assertThatThrownBy(() -> bench.study(SQUARES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not the sw corner of a 5° square");
    }

    @Test
    void vesselsThatKeepToTheirSquaresAreNotHabitat() {
        block(170, 190, -5, 10, 0, 0);
        assertThat(bench.study(SQUARES + "vessel = 'zone'\n[model]\nformula = 'year + zone'")
                        .domain()
                        .ground()
                        .habitat()
                        .has("zone"))
                .isFalse();
    }
}
