package org.catchgrid.tools.study.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.grid.GridTool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class DomainTest {
    private static final String TEN_KM = Bench.RECORDS + "[domain]\ncrs = 'EPSG:32609'\ncell_km = 10\n";

    /** UTM's scale is 0.9996 here, so true areas are this much larger than those on the map. */
    private static final double STRETCH = 1 / (0.9996 * 0.9996);

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    private Domain domain(String more) {
        return bench.study(TEN_KM + more).domain();
    }

    private static List<String> links(Domain domain) {
        return domain.graph().links().stream()
                .map(link -> link.from() + "-" + link.to())
                .toList();
    }

    @Test
    void fishedSquaresHaveTwentyFivePointsAndTheirTrueArea() {
        bench.setsAt(1, 1, 12, 3, 4, 15, 19, 19, 18, 18);
        Domain domain = domain("");

        assertThat(domain.cellOfRecord()).containsExactly(0, 1, 2, 3, 3);
        assertThat(domain.ground().size()).isEqualTo(100);
        assertThat(domain.ground().totalKm2()).isCloseTo(400 * STRETCH, within(0.01));
        assertThat(links(domain)).containsExactly("0-1", "0-2", "0-3", "1-2", "1-3", "2-3");
        assertThat(links(domain("neighbours = 'rook'"))).containsExactly("0-1", "0-2", "1-3", "2-3");
        assertThat(links(domain("neighbours = 10"))).containsExactly("0-1", "0-2", "1-3", "2-3");
    }

    @Test
    void nearerNeighboursCanCountForMore() {
        bench.setsAt(1, 1, 12, 3, 4, 15, 19, 19);
        assertThat(domain("link_weights = 'inverse-distance'").graph().links().stream()
                        .mapToDouble(Graph.Link::weight)
                        .toArray())
                .containsExactly(new double[] {1, 1, Math.sqrt(0.5), Math.sqrt(0.5), 1, 1}, within(1e-9));
    }

    @Test
    void aProjectionThatStretchesDoesNotInflateTheArea() {
        bench.setsAt(1, 1);
        bench.shapes("area.shp", Bench.box(0, 0, 20, 30));
        Domain mercator = bench.study(Bench.RECORDS + "[domain]\ncrs = 'EPSG:3395'\ncell_km = 10\narea = 'area.shp'")
                .domain();
        assertThat(mercator.ground().totalKm2()).isCloseTo(600 * STRETCH, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"square", "hexagon"})
    void cellsAreCutToTheAreaAndTheSeaAndAddUp(String shape) {
        bench.setsAt(1, 1, 30, 30, 70, 70);
        bench.shapes("area.shp", Bench.box(-3, -4, 37, 36));
        bench.shapes("land.shp", "POLYGON ((10 10, 22 10, 10 22, 10 10))");
        Study study = bench.study(TEN_KM + "area = 'area.shp'\nland = 'land.shp'\nshape = '" + shape + "'");

        assertThat(study.records().size()).isEqualTo(2);
        assertThat(study.domain().ground().totalKm2()).isCloseTo((1600 - 72) * STRETCH, within(0.05));
    }

    @Test
    void hexagonsHoldTheirOwnPointsAndHaveSixNeighbours() {
        Tiling hexagons = new Tiling.Hexagons(10);
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            Coordinate point = new Coordinate(100 * random.nextGaussian(), 100 * random.nextGaussian());
            assertThat(hexagons.polygon(hexagons.keyAt(point.x, point.y)).covers(Tiling.GEOMETRY.createPoint(point)))
                    .isTrue();
        }
        bench.setsAt(25, 25);
        bench.shapes("area.shp", Bench.box(0, 0, 50, 50));
        Domain domain = domain("shape = 'hexagon'\narea = 'area.shp'");
        int middle = domain.cellOfRecord()[0];
        assertThat(domain.graph().links())
                .filteredOn(link -> link.from() == middle || link.to() == middle)
                .hasSize(6);
    }

    @Test
    void inletsEitherSideOfAPeninsulaAreNotNeighbours() {
        bench.setsAt(3, 5, 17, 5);
        bench.shapes("land.shp", Bench.box(8, -5, 12, 15));
        assertThat(links(domain(""))).containsExactly("0-1");
        assertThat(links(domain("land = 'land.shp'"))).isEmpty();
        assertThat(links(domain("land = 'land.shp'\nneighbours = 30"))).isEmpty();
    }

    @Test
    void piecesAreJoinedByTheShortestLinksOrKeptApartOnRequest() {
        bench.setsAt(5, 5, 15, 5, 45, 5, 45, 35);
        Notes notes = new Notes();
        assertThat(links(domain(""))).containsExactly("0-1", "1-2", "2-3");
        assertThat(bench.study(TEN_KM + "pieces = 'separate'", notes)
                        .domain()
                        .graph()
                        .pieces())
                .hasSize(3);
        assertThat(notes.remarks()).anyMatch(remark -> remark.contains("3 separate groups, 2 of them single"));
    }

    @Test
    void drawnPolygonsTouchAcrossSmallGapsAndAreRepaired() {
        bench.setsAt(1, 5);
        bench.shapes(
                "cells.shp",
                Bench.box(0, 0, 10, 10),
                Bench.box(10.02, 0, 20, 10),
                "POLYGON ((0 20, 10 30, 10 20, 0 30, 0 20))");
        Notes notes = new Notes();
        Domain domain = bench.study(Bench.RECORDS + "[domain]\ncells = 'cells.shp'\npieces = 'separate'", notes)
                .domain();

        assertThat(domain.cells()).hasSize(3);
        assertThat(links(domain)).containsExactly("0-1");
        assertThat(notes.remarks()).contains("Invalid polygons in cells.shp were repaired.");
    }

    @Test
    void overlappingPolygonsAreRefused() {
        bench.setsAt(1, 5);
        bench.shapes("cells.shp", Bench.box(0, 0, 10, 10), Bench.box(5, 0, 15, 10));
        assertThatThrownBy(() -> domain("cells = 'cells.shp'"))
                .hasMessageContaining("[domain] cells: cells.shp, feature 1 overlaps feature 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void groundIsKeptToTheFishedDepthsWhicheverSignTheRasterUses(int sign) {
        bench.setsAt(5, 3.9, 5, 8.1);
        // Land lies south of y = 2.
        bench.raster("depth.tif", (x, y) -> sign * 10 * (y - 2));
        String habitat = "[habitat]\ndepth = 'depth.tif'";

        assertThat(Arrays.stream(domain(habitat).ground().habitat().numbers("depth"))
                        .map(Math::rint)
                        .distinct()
                        .toArray())
                .containsExactly(30, 50);
        assertThat(domain("habitat_range = 'all'\n" + habitat).ground().size()).isEqualTo(20);
    }

    @Test
    void aReadyMadeGridIsUsedAsItIs() {
        bench.setsAt(5, 5, 15, 15);
        bench.write("grid.csv", "x,y,depth\n507,5007,10\n509,5007,20\n531,5007,30\n");
        PredictionGrid ground = domain("points = { source = 'grid.csv', xy_unit = 'km', cell_km = 2 }")
                .ground();

        assertThat(ground.km2()).containsExactly(4, 4, 4);
        assertThat(ground.cell()).containsExactly(0, 0, 1);
        assertThat(ground.habitat().numbers("depth")).containsExactly(10, 20, 30);
    }

    @Test
    void theGridToolsLayersReadBackAsTheSameDomain() {
        bench.fishery(200, 0);
        bench.shapes("land.shp", "POLYGON ((14 -5, 26 -5, 20 25, 14 -5))");
        String original = Bench.RECORDS + "[domain]\ncell_km = 10\nland = 'land.shp'\n";
        Domain made = bench.study(original).domain();
        bench.run(new GridTool(), original + "[output]\ncrs = 'EPSG:4326'");

        Domain read = bench.study(Bench.RECORDS + "[domain]\ncells = 'out-1/cells.shp'\nneighbours = 'out-1/links.shp'")
                .domain();

        assertThat(read.graph().links())
                .containsExactlyInAnyOrderElementsOf(made.graph().links());
        assertThat(read.ground().totalKm2()).isCloseTo(made.ground().totalKm2(), withinPercentage(0.01));
    }

    @Test
    void aDomainPastTheLimitIsRefusedBeforeItsCellsAreMade() {
        bench.setsAt(0, 0, 400, 0, 0, 400);
        assertThatThrownBy(() -> bench.study(Bench.RECORDS + "[domain]\ncell_km = 0.01\nfished_only = false"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cell_km", "more than 200,000 cells");
    }

    @Test
    void aReadyMadeGridTakesTheRecordsSignOfDepthAndUnitOfPosition() {
        bench.setsAt(5, 5, 15, 15);
        bench.raster("depth.tif", (x, y) -> -100);
        bench.write("grid.csv", "x,y,depth\n507000,5007000,-10\n509000,5007000,-20\n");
        PredictionGrid ground = domain(
                        "points = { source = 'grid.csv', xy_unit = 'm', cell_km = 2 }\n[habitat]\ndepth = 'depth.tif'")
                .ground();
        assertThat(ground.habitat().numbers("depth")).containsExactly(10, 20);
        assertThat(ground.habitat().numbers("x")).containsExactly(new double[] {507, 509}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"area", "land"})
    void aPolygonThatJumpsAt180IsThatWhichRunsPastIt(String key) {
        bench.write("sets.csv", "x,y,year,kg\n179.7,50.2,2001,1\n-179.7,50.7,2001,2\n179.9,50.45,2001,3\n");
        double[] km2 = IntStream.of(180, -179)
                .mapToDouble(degrees -> {
                    bench.write("box.geojson", """
                    {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {}, "geometry":
                    {"type": "Polygon", "coordinates":
                    [[[179.5, 50], [E, 50], [E, 50.5], [179.5, 50.5], [179.5, 50]]]}}]}
                    """.replace("E", degrees + ".5"));
                    return bench.study(
                                    "[records]\nsource = 'sets.csv'\ncrs = 'EPSG:4326'\ntime = 'year'\ncatch = 'kg'\n"
                                            + "[domain]\ncell_km = 50\n" + key + " = 'box.geojson'")
                            .domain()
                            .ground()
                            .totalKm2();
                })
                .toArray();
        assertThat(km2[1]).isCloseTo(km2[0], withinPercentage(1e-6));
    }

    @Test
    void groundBeyondTheProjectionIsRefused() {
        bench.write(
                "sets.csv",
                IntStream.range(0, 90)
                        .mapToObj(east -> (east - 153) + ",25,2001,1\n")
                        .collect(Collectors.joining("", "x,y,year,kg\n", "")));
        assertThatThrownBy(() ->
                        bench.study("[records]\nsource = 'sets.csv'\ncrs = 'EPSG:4326'\ntime = 'year'\ncatch = 'kg'\n"
                                + "[domain]\ncrs = 'EPSG:32605'\ncell_km = 500"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Leave [domain] crs out");
    }
}
