package org.catchgrid.tools.commands.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.present.report.StepTable;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.output.RejectedRecords;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.RecordSources;
import org.catchgrid.tools.study.records.Records;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class PrepareToolTest {
    private static final String ANALYSIS = Bench.RECORDS + """
            effort = "hours"
            vessel = "vessel"
            trip = ["year", "month"]
            where = "month != 6"

            [columns]
            hours = "hours * 60"

            [prepare]
            fishing_year = "April"
            ranges = { fdep = [120, 480] }
            reported = "kg"
            reporting_rate = 0.5
            trusted = "year <= '2002/03'"
            reliability_quantile = 0.3
            clusters = 2
            cluster_species = ["fdep", "hours"]
            thin_squares = 5
            square_degrees = 0.1
            %s

            [model]
            family = "delta-lognormal"
            formula = "year + gear + cluster + %s"
            method = "ml"
            draws = 100
            """;

    private Bench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    @Test
    void theKeptRecordsOfSummedSetsAreNotSummedAgain() {
        bench.write(
                "parts.csv",
                "haul,year,lon,lat,sp,n,g\n1,2001,3.1,55.1,a,2,4\n1,2001,3.1,55.1,a,3,1\n2,2001,3.2,55.2,b,1,9\n");
        Outcome outcome = bench.run(new PrepareTool(), """
                [records]
                source = "parts.csv"
                time = "year"
                catch = "kg"
                [columns]
                each = "g * 2"
                kg = "n * each"
                [prepare]
                set = "haul"
                catch_where = "sp == 'a'"
                """);
        Records kept = RecordSources.read(
                AnalysisFile.read(outcome.folder().resolve("kept.toml")), new DroppedRecords(), new Notes());

        assertThat(kept.catches().amount()).containsExactly(2 * 8 + 3 * 2, 0);
    }

    private static Table read(Path file) {
        return VectorFiles.read(file, null).table();
    }

    private static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.size())
                .mapToObj(table.column(column)::text)
                .toList();
    }

    private Path fit(Path analysis) {
        return bench.run(new FitTool(), AnalysisFile.text(AnalysisFile.read(analysis), bench.folder()))
                .folder();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {"##; x", "pool = ['gear', 'cluster']; 1"})
    void fittingTheKeptRecordsIsFittingWithTheSteps(String pool, String term) throws IOException {
        bench.fishery(600, 0.3);
        Path prepared =
                bench.run(new PrepareTool(), ANALYSIS.formatted(pool, term)).folder();
        Table steps = read(prepared.resolve("steps.csv"));
        assertThat(texts(steps, "step"))
                .containsExactly("read", "where", "ranges", "reporting rate", "reliability", "thin squares");
        assertThat(Arrays.stream(steps.numbers("dropped")).skip(1).boxed()).allMatch(count -> count > 0);
        int kept = read(prepared.resolve("kept.gpkg")).size();
        assertThat(steps.numbers("sets")[5]).isEqualTo(kept);
        assertThat(read(prepared.resolve("rejected.shp")).size()).isEqualTo(600 - kept);
        assertThat(Files.readString(prepared.resolve("report.html")))
                .contains("Reliability of each trip", "2000/01", "targeting clusters");

        Path withSteps = fit(prepared.resolve("analysis.toml"));
        assertThat(fit(prepared.resolve("kept.toml")).resolve("index.csv"))
                .hasSameTextualContentAs(withSteps.resolve("index.csv"));
    }

    private Records keptOf(String analysis) {
        Path kept = bench.run(new PrepareTool(), analysis).folder().resolve("kept.toml");
        return RecordSources.read(AnalysisFile.read(kept), new DroppedRecords(), new Notes());
    }

    @Test
    void theKeptRecordsDoNotNeedTheHintsThatTheSourceDid() {
        bench.write(
                "sets.csv", "Logbook\nlon;lat;date;kg\n-1°30';49°30'N;03/04/2005;1,234\n-2°;50°N;01/02/2005;2,345\n");
        Records kept = keptOf("""
                [records]
                source = "sets.csv"
                time = "date"
                catch = "kg"
                header_row = 2
                decimal = "comma"
                date_order = "dmy"
                [model]
                formula = "month"
                """);
        assertThat(kept.catches().amount()).containsExactly(1.234, 2.345);
        assertThat(kept.covariates().numbers("month")).containsExactly(4, 2);
        assertThat(kept.sites().x()).containsExactly(-1.5, -2);
    }

    @Test
    void aNameThatAShapefileCutShortIsWrittenInFull() throws IOException {
        Table table = Table.ofFeatures("sets", 1)
                .plus("year", NumberColumn.constant(2001, 1))
                .plus("retained_catch", NumberColumn.constant(7, 1));
        ShapefileWriter.write(
                bench.folder().resolve("sets.shp"),
                new VectorLayer(table, List.of(new GeometryFactory().createPoint(new Coordinate(1, 1))), Crs.wgs84()));
        assertThat(keptOf("records = { source = 'sets.shp', time = 'year', catch = 'retained_catch' }")
                        .catches()
                        .amount())
                .containsExactly(7);
    }

    @Test
    void aLayerOfPointsAndAFurtherTableAreEachKept() throws IOException {
        bench.write(
                "sets.geojson",
                IntStream.range(0, 3)
                        .mapToObj(i -> """
                        {"type": "Feature",
                         "properties": {"year": 2001, "kg": %d, "lon2": 2, "lat2": 0, "cluster": "own"},
                         "geometry": {"type": "Point", "coordinates": [1, 0]}}""".formatted(i))
                        .collect(Collectors.joining(",", "{\"type\": \"FeatureCollection\", \"features\": [", "]}")));
        bench.write("survey.csv", "lon,lat,year,kg\n3,3,2001,0\n3,3,2001,50\n");
        Outcome outcome = bench.run(new PrepareTool(), """
                records = { source = "sets.geojson", time = "year", catch = "kg" }
                sources = { survey = { source = "survey.csv", ranges = { kg = { max = 9 } } } }
                [prepare]
                x_end = "lon2"
                y_end = "lat2"
                ranges = { kg = { min = 1 } }
                clusters = 2
                cluster_species = ["kg", "lon2"]
                """);
        assertThat(outcome.layers())
                .extracting(layer -> layer.file().toString())
                .containsExactly("rejected.shp", "kept.shp", "rejected_2.shp", "kept_2.shp");
        Records again = RecordSources.read(
                AnalysisFile.read(outcome.folder().resolve("kept.toml")), new DroppedRecords(), new Notes());
        assertThat(again.catches().amount()).containsExactly(1, 2, 0);
        assertThat(again.sites().x()).containsExactly(new double[] {1.5, 1.5, 3}, within(1e-12));
        Table kept = read(outcome.folder().resolve("kept.gpkg"));
        assertThat(texts(kept, "cluster")).containsExactly("2-lon2", "1-kg");
        assertThat(texts(kept, "cluster_given")).containsOnly("own");
    }

    @Test
    void aFitsRejectedRecordsAreThoseThatTheReaderAndTheDomainDrop() throws IOException {
        bench.write("sets.csv", """
                x,y,year,kg,reason
                501,5001,2001,1,fine
                ,,2001,1,no position
                515,5001,2001,1,ashore
                lost,5001,1990,1,left out
                590,5001,2001,1,abroad
                """);
        bench.write("survey.csv", "x,y,year,kg\n595,5001,2001,1\n502,5002,2001,1\n");
        bench.shapes("land.shp", Bench.box(9, -5, 25, 15));
        bench.shapes("area.shp", Bench.box(0, 0, 30, 10));
        DroppedRecords dropped = new DroppedRecords();
        Study study = Study.read(
                AnalysisFile.read(bench.write("a.toml", Bench.RECORDS + """
                where = "year > 2000"
                [sources]
                survey = { source = "survey.csv", crs = "EPSG:32609", xy_unit = "km" }
                [domain]
                crs = "EPSG:32609"
                cell_km = 5
                land = "land.shp"
                area = "area.shp"
                """)), dropped, new Notes(), Progress.NONE);
        List<Outcome.Layer> layers = RejectedRecords.write(bench.folder(), dropped, MapFrame.of(study));

        VectorLayer rejected =
                VectorFiles.read(bench.folder().resolve(layers.get(0).file()), null);
        assertThat(texts(rejected.table(), "reason")).containsExactly("no position", "ashore", "abroad");
        assertThat(texts(read(bench.folder().resolve("rejected.csv")), "reason_made"))
                .containsExactly(
                        "the position is blank", "the position is on land", "the position is outside the study area");
        assertThat(rejected.table().numbers("source_row")).containsExactly(3, 4, 6);
        assertThat(rejected.geometries())
                .extracting(Geometry::toText)
                .containsExactly("GEOMETRYCOLLECTION EMPTY", "POINT (515000 5001000)", "POINT (590000 5001000)");
        assertThat(layers.get(0).scale().bands()).hasSize(3);
        assertThat(read(bench.folder().resolve("rejected_2.csv")).numbers("x")).containsExactly(595);
        assertThat(StepTable.of(dropped).rows())
                .last()
                .isEqualTo(List.of("survey", "domain", "the position is outside the study area", "1", "1"));
    }

    /** A season with no records is still a step, so 98/99 and 99/00 make one block of two and 01/02 the next. */
    @ParameterizedTest
    @CsvSource({"98/99, 99/00, 01/02, 02/03", "1998/99, 1999/00, 2001/02, 2002/03"})
    void seasonsCountAsYearsInBlocks(String a, String b, String c, String d) {
        List<String> seasons = List.of(a, b, c, d);
        bench.write(
                "sets.csv",
                IntStream.range(0, 40)
                        .mapToObj(i -> (500 + i) + ",5001," + seasons.get(i % 4) + "," + (1 + i % 7))
                        .collect(Collectors.joining("\n", "x,y,year,kg\n", "\n")));
        Path fit = bench.run(
                        new FitTool(),
                        Bench.RECORDS
                                + "[model]\nfamily = 'lognormal'\nformula = 'years(2)'\nmethod = 'ml'\ndraws = 100")
                .folder();
        assertThat(texts(read(fit.resolve("parameters.csv")), "name")).contains("years(2)" + c, "years(2)" + d);
        assertThat(texts(Bench.rows(fit.resolve("index.csv"), "index", "mean"), "time"))
                .isEqualTo(seasons);
    }
}
