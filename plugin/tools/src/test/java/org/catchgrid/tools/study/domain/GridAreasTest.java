package org.catchgrid.tools.study.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.output.GridSquares;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** The area of each point of a ready-made grid. */
class GridAreasTest {
    private Bench bench;
    private final Notes notes = new Notes();

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.setsAt(5, 5, 15, 15, 5, 15);
    }

    private void write(String header, int rows, IntFunction<String> row) {
        bench.write(
                "grid.csv",
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "")));
    }

    /** Writes 10 by 10 points 2 km apart, with one more column. */
    private void lattice(String column, IntFunction<Number> value) {
        write("x,y," + column, 100, i -> (501 + i % 10 * 2) + "," + (5001 + i / 10 * 2) + "," + value.apply(i));
    }

    private Study study(String keys) {
        return bench.study(Bench.RECORDS + "[domain]\ncell_km = 20\npoints = { " + keys + " }", notes);
    }

    private PredictionGrid ground(String keys) {
        return study("source = 'grid.csv', xy_unit = 'km'" + keys).domain().ground();
    }

    private void warns(String... words) {
        assertThat(notes.warnings()).singleElement().asString().contains(words);
    }

    @Test
    void aNamedColumnIsUsedExactlyAndZeroIsNoGround() {
        lattice("a", i -> i < 3 ? i * 0.37 : 4);
        PredictionGrid ground = ground(", area = 'a'");

        assertThat(ground.km2()).hasSize(99).startsWith(0.37, 0.74, 4);
        assertThat(ground.pixels().km()).isEqualTo(2);
        assertThat(notes.warnings()).isEmpty();
    }

    /** The boundary leaves a sliver of a column of squares, which must go to the other side and not be lost. */
    @Test
    void twoAreasAddUpToTheColumnExactly() {
        lattice("a", i -> i % 2 == 0 ? 4 : 1.5);
        Study study = study("source = 'grid.csv', xy_unit = 'km', area = 'a'");
        bench.shapes("halves.shp", Bench.box(-5, -5, 10.001, 25), Bench.box(10.001, -5, 25, 25));
        LonLatPlane plane = LonLatPlane.around(study.domain().ground().sites());
        PointFootprints footprints = new PointFootprints(study, plane, Progress.NONE);
        ShapeLayer halves = ShapeLayer.of(VectorFiles.read(bench.folder().resolve("halves.shp"), null), 2, notes);

        assertThat(halves.shapes().stream()
                        .map(halves.onto(plane, notes))
                        .mapToDouble(half -> footprints.within(half).totalKm2())
                        .toArray())
                .containsExactly(150, 125);
    }

    @Test
    void aNegativeAreaIsRefused() {
        lattice("a", i -> i == 7 ? -9 : 4);
        assertThatThrownBy(() -> ground(", area = 'a'")).hasMessageContainingAll("line 9", "negative");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            Area_km2;   4;       ", cell_km = 2";                    300; no key names
            Shape_Area; 4e6;     "";                                 300; no key names
            a;          400;     ", area = 'a'";                     300; hectares
            a;          1.16622; ", area = 'a'";                     300; nautical
            area_ha;    400;     ", area = 'area_ha'";               300;
            a;          1;       ", area = 'a'";                     75;  0.25 times
            a;          1;       ", area = 'a', area_unit = 'km2'";  75;
            reef_km2;   1;       ", cell_km = 2";                    400; no key says so
            area;       4;       ", cell_km = 2";                    400; no key says so
            area;       610;     ", cell_km = 2";                    400;
            Area_km2;   4;       ", area = 4";                       400;
            depth;      50;      ", cell_km = 4";                    400; The spacing was used
            depth;      50;      ", cell_km = 1";                    400; The spacing was used
            depth;      50;      "";                                 400;
            """)
    void areasComeFromTheBestEvidence(String column, double full, String keys, double km2, String warning) {
        lattice(column, i -> i % 2 == 0 ? full : full / 2);

        assertThat(ground(keys).totalKm2()).isCloseTo(km2, withinPercentage(0.1));
        if (warning == null) {
            assertThat(notes.warnings()).isEmpty();
        } else {
            warns(warning);
        }
    }

    /**
     * Five minutes do not round evenly to two decimals. The reference is the closed form for a zone of the ellipsoid.
     */
    @ParameterizedTest
    @CsvSource({"1, 1, -135", "0.0833333333333, 0.0833333333333, -130", "2, 1, -140", "1, 1, 174"})
    void aGridInDegreesHasTrueAreas(double width, double height, double west) {
        double south = 45.1 - 10 * height;
        bench.write(
                "sets.csv",
                "x,y,year,kg\n" + (west + width) + ",45,2001,1\n" + (west + 2 * width) + ",45,2001,2\n" + (west + width)
                        + ",45.2,2001,3");
        write(
                "lon,lat",
                300,
                i -> String.format(
                        Locale.ROOT,
                        "%.2f,%.2f",
                        Math.IEEEremainder(west + (i % 15 + 0.5) * width, 360),
                        south + (Math.floorDiv(i, 15) + 0.5) * height));
        PredictionGrid ground = bench.study(
                        "[records]\nsource = 'sets.csv'\ntime = 'year'\ncatch = 'kg'\n[domain]\ncell_km = 500\n"
                                + "points = { source = 'grid.csv', cell_km = 96 }",
                        notes)
                .domain()
                .ground();

        assertThat(ground.km2()[0]).isCloseTo(km2(0, width, south, south + height), withinPercentage(0.3));
        assertThat(ground.totalKm2()).isCloseTo(km2(0, 15 * width, south, south + 20 * height), withinPercentage(0.3));
        warns("The spacing was used");
    }

    private static double km2(double west, double east, double south, double north) {
        return LonLatPlane.km2(Tiling.GEOMETRY.toGeometry(new Envelope(west, east, south, north)));
    }

    @Test
    void aRotatedHexagonalGridHasItsHexagonsAreaAndItsRasterHasNoHoles() {
        write("x,y", 900, i -> {
            int row = i / 30 - 15;
            double u = i % 30 - 15 + (row % 2 == 0 ? 0 : 0.5);
            double v = row * Math.sqrt(0.75);
            return (510 + 0.8 * u - 0.6 * v) + "," + (5010 + 0.6 * u + 0.8 * v);
        });
        PredictionGrid ground = ground("");

        assertThat(ground.totalKm2()).isCloseTo(900 * Math.sqrt(0.75), withinPercentage(0.1));
        assertThat(holes(ground, 8)).isZero();
    }

    @Test
    void aGridOfTwoSpacingsNeedsItsAreasAndThenHasNoHoles() {
        write(
                "x,y,a",
                425,
                i -> i < 400
                        ? (500.25 + i % 20 * 0.5) + "," + (5000.25 + Math.floorDiv(i, 20) * 0.5) + ",0.25"
                        : (511 + i % 5 * 2) + "," + (5001 + (i - 400) / 5 * 2) + ",4");

        assertThatThrownBy(() -> ground("")).hasMessageContaining("not evenly spaced");
        PredictionGrid ground = ground(", area = 'a'");
        assertThat(new GridSquares(ground).all().size()).isBetween(800, 950);
        assertThat(notes.warnings()).isEmpty();
    }

    @Test
    void scatteredPointsContradictACellSize() {
        Random random = new Random(1);
        write("x,y", 100, i -> (500 + 20 * random.nextDouble()) + "," + (5000 + 20 * random.nextDouble()));

        assertThat(ground(", cell_km = 2").totalKm2()).isEqualTo(400);
        warns("unevenly spaced");
    }

    /** Counts the raster's empty squares within so many km of (10, 10). */
    private static long holes(PredictionGrid ground, double km) {
        GridSquares squares = new GridSquares(ground);
        PixelLattice pixels = ground.pixels();
        return IntStream.range(0, 1600)
                .mapToObj(i -> new GridSquares.Square(
                        (int) Math.floor((510_000 + 50 * km * (i % 40 - 20) - pixels.west()) / pixels.size()), (int)
                                Math.floor((5_010_000 + 50 * km * (Math.floorDiv(i, 40) - 20) - pixels.south())
                                        / pixels.size())))
                .filter(square -> squares.number(square) < 0)
                .count();
    }

    @Test
    void polygonsKeepTheirTrueAreasAttributesAndOutlines() {
        bench.shapes("strata.shp", "POLYGON ((0 0, 20 0, 0 20, 0 0))", "POLYGON ((20 0, 27 20, 0 20, 20 0))");
        Study study = study("source = 'strata.shp'");
        PredictionGrid ground = study.domain().ground();
        double[] id = ground.habitat().numbers("id");
        double stretch = 1 / (0.9996 * 0.9996);

        assertThat(IntStream.range(0, id.length)
                        .filter(i -> id[i] == 1)
                        .mapToDouble(i -> ground.km2()[i])
                        .sum())
                .isCloseTo(200 * stretch, within(0.01));
        assertThat(ground.totalKm2()).isCloseTo(470 * stretch, within(0.01));
        assertThat(holes(ground, 9)).isZero();

        LonLatPlane globe = LonLatPlane.around(ground.sites());
        ShapeLayer strata =
                ShapeLayer.open(study.analysis().get(DomainKeys.POINTS).points().layer(), 2, notes);
        assertThat(new PointFootprints(study, globe, Progress.NONE)
                        .within(strata.onto(globe, notes).apply(strata.shapes().get(0)))
                        .totalKm2())
                .isCloseTo(200 * stretch, withinPercentage(0.02));
    }

    @Test
    void aFishnetGivesOnePointForEachSquareAndMayStateItsAreas() {
        bench.shapes(
                "net.shp",
                IntStream.range(0, 900)
                        .mapToObj(i -> Bench.box(i % 30, Math.floorDiv(i, 30), i % 30 + 1, Math.floorDiv(i, 30) + 1))
                        .toArray(String[]::new));

        assertThat(study("source = 'net.shp', area = 'id', area_unit = 'km2'")
                        .domain()
                        .ground()
                        .km2())
                .containsExactly(IntStream.rangeClosed(1, 900).asDoubleStream().toArray());
    }

    @Test
    void polygonsThatOverlapAreRefused() {
        bench.shapes("strata.shp", Bench.box(0, 0, 12, 20), Bench.box(10, 0, 20, 20));
        assertThatThrownBy(() -> study("source = 'strata.shp'")).hasMessageContaining("overlaps feature 2");
    }
}
