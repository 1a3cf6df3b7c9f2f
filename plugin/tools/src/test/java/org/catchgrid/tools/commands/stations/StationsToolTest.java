package org.catchgrid.tools.commands.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.records.Sites;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

/** The tool as a user runs it, on a fit of 4 years on a 40 km square that deepens to the north. */
class StationsToolTest {
    private static Bench bench;
    private static Path fit;

    @BeforeAll
    static void fit(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.fishery(160, 0);
        bench.raster("depth.tif", (x, y) -> 100 + 10 * y);
        bench.shapes("halves.shp", Bench.box(0, 0, 20, 40), Bench.box(20, 0, 40, 40));
        bench.shapes("closed.shp", Bench.box(30, 0, 40, 40));
        bench.shapes("own.shp", "POINT (5 5)", "POINT (35 21)", "POINT (300 300)");
        fit = fit("year + gear + car()");
    }

    private static Path fit(String formula) {
        return bench.run(new FitTool(), Bench.RECORDS + """
                effort = "hours"
                vessel = "vessel"
                [habitat]
                depth = { raster = "depth.tif" }
                [domain]
                crs = "EPSG:32609"
                cell_km = 10
                [model]
                family = "lognormal"
                draws = 200
                formula = "%s"
                """.formatted(formula)).folder();
    }

    /** Takes flags without their dashes, as in {@code count=5 closed=closed.shp}. */
    private static Outcome plan(Path from, String flags) {
        Tool tool = new StationsTool();
        Map<Parameter<?>, Value> given = new HashMap<>(Map.of(
                CommonParameters.FIT,
                new Value.Location(from),
                CommonParameters.OUT,
                new Value.Location(ResultFolder.unused(bench.folder(), "plan", ""))));
        Pattern.compile(" ")
                .splitAsStream(flags)
                .map(flag -> flag.split("=", 2))
                .forEach(sides -> given.put(
                        tool.parameters().stream()
                                .filter(key -> key.name().equals(sides[0]))
                                .findFirst()
                                .orElseThrow(),
                        sides[1].matches(".*\\.(shp|csv)")
                                ? new Value.Location(bench.folder().resolve(sides[1]))
                                : new Value.Text(sides[1])));
        return tool.run(new Arguments(tool.parameters(), given, Parameter::name), Progress.NONE);
    }

    private static Table table(Outcome outcome, String file) {
        return VectorFiles.read(outcome.folder().resolve(file), null).table();
    }

    private static PlanSummary summary(Outcome outcome) throws IOException {
        return Json.parse(Files.readString(outcome.folder().resolve("summary.json")), PlanSummary.class);
    }

    @Test
    void keepsEveryConstraintAndWritesTheSameStationsEverywhere() throws Exception {
        Outcome outcome = plan(
                fit,
                "count=12 closed=closed.shp min-depth=200 max-depth=450 spacing=4 fixed=own.shp strata=halves.shp"
                        + " stratum-name=id least=5 most=6 target-cv=0.01");
        Table stations = table(outcome, "stations.csv");
        assertThat(stations.names()).startsWith("station", "lon", "lat");
        assertThat(stations.size()).isEqualTo(12);
        assertThat(table(outcome, "spares.csv").numbers("station")).containsExactly(13, 14, 15);
        Sites km = new Sites(Crs.wgs84(), stations.numbers("lon"), stations.numbers("lat"), Optional.empty())
                .in(Bench.UTM);
        assertThat(km.x()[0]).isCloseTo(505_000, within(1.0));
        for (int i = 3; i < 12; i++) {
            assertThat(km.x()[i]).isLessThan(530_000);
            assertThat(stations.numbers("depth")[i])
                    .isBetween(200.0, 450.0)
                    .isCloseTo(100 + (km.y()[i] - 5e6) / 100, within(1.0));
            assertThat(stations.numbers("stratum")[i]).isEqualTo(km.x()[i] < 520_000 ? 1 : 2);
            for (int j = 0; j < i; j++) {
                assertThat(Math.hypot(km.x()[i] - km.x()[j], km.y()[i] - km.y()[j]))
                        .isGreaterThan(3990);
            }
        }
        assertThat(table(outcome, "strata.csv").numbers("stations")).containsExactlyInAnyOrder(5, 6);
        assertThat(stations.numbers("cv")[11]).isCloseTo(summary(outcome).cvAfter(), withinPercentage(0.1));
        assertThat(outcome.notes().warnings())
                .anyMatch(text -> text.contains("off the fit's ground"))
                .anyMatch(text -> text.contains("barred"));
        NodeList waypoints = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(outcome.folder().resolve("stations.gpx").toFile())
                .getElementsByTagNameNS("http://www.topografix.com/GPX/1/1", "wpt");
        assertThat(waypoints.getLength())
                .isEqualTo(15)
                .isEqualTo(table(outcome, "stations.shp").size());
        assertThat(Double.parseDouble(
                        waypoints.item(4).getAttributes().getNamedItem("lon").getTextContent()))
                .isEqualTo(stations.numbers("lon")[4]);
        assertThat(outcome.layers().get(1).scale())
                .isEqualTo(outcome.layers().get(2).scale());
    }

    @Test
    void startsFromTheFitsOwnCvAndScoresItsOwnLayerAlike() throws IOException {
        Outcome first = plan(fit, "count=8");
        // 200 draws give a standard deviation to 5%.
        assertThat(summary(first).cvBefore()).isCloseTo(Bench.index(fit, "mean", "se_log")[3], withinPercentage(15));
        assertThat(summary(first).cvUncalibrated())
                .isBetween(summary(first).cvAfter(), summary(first).cvBefore());
        Outcome second = plan(fit, "score=" + first.folder().resolve("stations.shp"));
        assertThat(summary(second).stations()).isEqualTo(8);
        assertThat(summary(second).cvScored()).isCloseTo(summary(first).cvAfter(), within(1e-9));
    }

    @Test
    void aStationAfterTheSparesIsWarnedOfByItsOwnNumber() {
        bench.write("added.csv", "lon,lat,role\n-128.8,45.3,planned\n-128.7,45.3,spare\n-127,45.3,planned\n");

        assertThat(plan(fit, "score=added.csv").notes().warnings())
                .anyMatch(warning -> warning.contains("taken to tell nothing: number 3."));
    }

    @Test
    void aRandomDesignsWeightsAddUpToAboutTheArea() {
        Outcome outcome = plan(fit, "count=40 design=random strata=halves.shp areas=halves.shp");
        Table stations = table(outcome, "stations.csv");
        assertThat(IntStream.range(0, 40)
                        .mapToDouble(i -> stations.numbers("km2")[i] / stations.numbers("inclusion")[i])
                        .sum())
                .isCloseTo(1600, withinPercentage(15));
        Table strata = table(outcome, "strata.csv");
        assertThat(strata.numbers("stations")).containsExactly(strata.numbers("neyman"));
        assertThat(strata.numbers("neyman")[1] / strata.numbers("neyman")[0])
                .as("CPUE is twice as high in the east")
                .isBetween(1.5, 2.5);
        assertThat(table(outcome, "areas.csv").size()).isEqualTo(2);
    }

    @Test
    void aFreeYearIsKnownOnlyFromTheSurvey() throws IOException {
        Path plain = fit("year + gear");
        double sd = Bench.rows(plain.resolve("parameters.csv"), "name", "sd(residual)")
                .numbers("estimate")[0];
        Outcome outcome = plan(plain, "count=10 year=next noise=2 catchability=0.3 target=map");
        PlanSummary next = summary(outcome);
        assertThat(next.time()).isEqualTo("2005");
        assertThat(outcome.folder().resolve("summary.json")).content().doesNotContain("cv_before");
        assertThat(next.cvAfter()).isCloseTo(Math.sqrt(2 * sd * sd / 10 + 0.09), withinPercentage(1));
        double gearSd =
                Bench.rows(plain.resolve("parameters.csv"), "name", "gearb").numbers("sd")[0];
        assertThat(summary(plan(plain, "count=10 year=next noise=0.01 fished-as=gear=b target=map"))
                        .cvAfter())
                .isCloseTo(gearSd, withinPercentage(20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count=5 min-depth=900                       | min-depth: This leaves no ground
            count=30 spacing=20                         | spacing: No way was found
            count=5 strata=halves.shp least=3           | count: 5 stations are too few. At least 6
            count=5 strata=halves.shp most=2            | count: 5 stations are too many. There is room for 4
            count=5 strata=halves.shp least=3 most=2    | most: Stratum 1 may have at most 2
            count=5 strata=halves.shp least=quota       | least: halves.shp has no column 'quota'
            count=5 strata=halves.shp least=1.5         | one whole number
            count=2 fixed=own.shp                       | count: 2 stations are too few
            count=5 fixed=halves.shp                    | Give one point or one line
            count=5 least=2                             | least: This needs a layer
            count=5 target=areas                        | areas: The target is areas
            count=5 design=random spacing=1             | inclusion probabilities
            count=5 year=next catchability=unknown      | catchability: The model knows nothing of the level in 2005
            count=5 fished-as=gear=c                    | fished-as: No record has gear = c
            count=5 trials=100                          | count no trials
            spares=2                                    | count: This must be given
            """)
    void saysWhatCannotBeMet(String flags, String message) {
        assertThatThrownBy(() -> plan(fit, flags))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void masksWhatTooFewVesselsFished() {
        assertThat(table(plan(fit, "count=3 min-vessels=1"), "stations.csv").numbers("cpue"))
                .doesNotContain(Double.NaN);
        Outcome masked = plan(fit, "count=3 min-vessels=7");
        assertThat(table(masked, "stations.csv").numbers("cpue")).containsOnly(Double.NaN);
        assertThat(masked.folder().resolve("report.html")).content().contains("Confidential: fewer than 7");
    }

    @Test
    void saysSoIfTheFitDidNotConverge() throws IOException {
        Path doubtful = Files.createDirectory(bench.folder().resolve("doubtful"));
        for (String file : List.of("index.csv", SavedFit.FILE)) {
            Files.copy(fit.resolve(file), doubtful.resolve(file));
        }
        Files.writeString(doubtful.resolve("summary.json"), "{\"converged\": false}");
        Outcome outcome = plan(doubtful, "count=2");
        assertThat(outcome.converged()).isFalse();
        assertThat(outcome.folder().resolve("report.html"))
                .content()
                .contains("did not converge, so do not rely on this plan");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"-128.2|128°12.000'W", "9.9999999|010°00.000'E", "-0.000001|000°00.000'E", "179.50841|179°30.505'E"
            })
    void writesDegreesAndMinutes(double longitude, String text) {
        assertThat(StationFiles.minutes(longitude, 3, "EW")).isEqualTo(text);
    }
}
