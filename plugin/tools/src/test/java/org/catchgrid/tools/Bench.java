package org.catchgrid.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A folder of small layers for a test. Positions are km east and north of (500, 5000) km in UTM zone 9N. */
public record Bench(Path folder) {
    public static final Crs UTM = Crs.parse("EPSG:32609");

    /** The start of an analysis of {@code sets.csv}. Further keys of {@code [records]} may follow it. */
    public static final String RECORDS = """
            [records]
            source = "sets.csv"
            crs = "EPSG:32609"
            xy_unit = "km"
            time = "year"
            catch = "kg"
            """;

    public Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes {@code sets.csv} with one record at each position, given as x, y, x, y and so on. */
    public void setsAt(double... km) {
        write(
                "sets.csv",
                IntStream.range(0, km.length / 2)
                        .mapToObj(i -> (500 + km[2 * i]) + "," + (5000 + km[2 * i + 1]) + ",2001," + (i + 1))
                        .collect(Collectors.joining("\n", "x,y,year,kg\n", "\n")));
    }

    /**
     * Writes {@code sets.csv}: 4 years on a 40 km square. CPUE doubles every 20 km east, and gear b catches twice as
     * much.
     */
    public void fishery(int count, double zeros) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x,y,year,month,gear,vessel,hours,fdep,kg\n");
        for (int i = 0; i < count; i++) {
            double x = 40 * random.nextDouble();
            double y = 40 * random.nextDouble();
            int year = i % 4;
            boolean better = random.nextDouble() < 0.1 + 0.2 * year;
            int hours = 1 + random.nextInt(5);
            double kg = hours * Math.pow(2, x / 20 + (better ? 1 : 0)) * Math.exp(0.2 * random.nextGaussian());
            text.append(String.format(
                    Locale.ROOT,
                    "%.3f,%.3f,%d,%d,%s,%d,%d,%.0f,%.3f%n",
                    500 + x,
                    5000 + y,
                    2001 + year,
                    1 + random.nextInt(12),
                    better ? "b" : "a",
                    1 + random.nextInt(6),
                    hours,
                    100 + 10 * y,
                    random.nextDouble() < zeros ? 0 : kg));
        }
        write("sets.csv", text.toString());
    }

    /** Writes a shapefile from WKT in km. */
    public void shapes(String name, String... wkt) {
        try {
            List<Geometry> shapes = new ArrayList<>();
            for (String text : wkt) {
                shapes.add(new AffineTransformation()
                        .translate(500, 5000)
                        .scale(1000, 1000)
                        .transform(new WKTReader().read(text)));
            }
            Table ids = Table.ofFeatures(name, wkt.length).plus("id", NumberColumn.of(wkt.length, i -> i + 1));
            ShapefileWriter.write(folder.resolve(name), new VectorLayer(ids, shapes, UTM));
        } catch (IOException | ParseException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String box(double west, double south, double east, double north) {
        return new GeometryFactory()
                .toGeometry(new Envelope(west, east, south, north))
                .toText();
    }

    /** Writes a raster of 1 km pixels from -10 to 50 km. */
    public void raster(String name, DoubleBinaryOperator value) {
        float[] values = new float[3600];
        IntStream.range(0, 3600).forEach(i -> values[i] = (float) value.applyAsDouble(i % 60 - 9.5, 49.5 - i / 60));
        try {
            GeoTiffOutput.write(
                    folder.resolve(name), new RasterGrid(UTM, 490_000, 5_050_000, 1000, 1000, 60, 60), values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Study study(String toml) {
        return study(toml, new Notes());
    }

    public Study study(String toml, Notes notes) {
        return StudyReader.read(AnalysisFile.read(write("a.toml", toml)), new DroppedRecords(), notes, Progress.NONE);
    }

    public Outcome run(Tool tool, String toml) {
        return run(tool, toml, Progress.NONE);
    }

    /** Runs a tool into a new folder. To save time, a fit writes no report unless the analysis has {@code [output]}. */
    public Outcome run(Tool tool, String toml, Progress progress) {
        Map<Parameter<?>, Value> given = Map.of(
                tool.parameters().get(0),
                new Value.Location(
                        write("a.toml", toml.contains("[output]") ? toml : toml + "\n[output]\nreport = false\n")),
                CommonParameters.OUT,
                new Value.Location(ResultFolder.unused(folder, "out", "")));
        return tool.run(new Arguments(tool.parameters(), given, Parameter::name), progress);
    }

    /** Reads one column of one index. */
    public static double[] index(Path results, String name, String column) {
        return rows(results.resolve("index.csv"), "index", name).numbers(column);
    }

    public static Table rows(Path csv, String column, String value) {
        Table table = VectorFiles.read(csv, null).table();
        return table.select(IntStream.range(0, table.size())
                .filter(row -> table.column(column).text(row).equals(value))
                .toArray());
    }

    /** Deletes a folder and all in it, for tests that JUnit gives no temporary one. */
    public static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        }
    }

    /**
     * Runs a tool on a fit's folder, with flags given as name, value, name, value and so on. Files are in this folder.
     */
    public Outcome runOn(Path fit, Tool tool, String... flags) {
        Map<Parameter<?>, Value> given = new HashMap<>(Map.of(
                tool.parameters().get(0),
                new Value.Location(fit),
                CommonParameters.OUT,
                new Value.Location(ResultFolder.unused(folder, "out", ""))));
        for (int i = 0; i < flags.length; i += 2) {
            String name = flags[i];
            Parameter<?> parameter = tool.parameters().stream()
                    .filter(p -> p.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            given.put(
                    parameter,
                    parameter.kind().control() instanceof Control.Layer
                            ? new Value.Location(folder.resolve(flags[i + 1]))
                            : new Value.Text(flags[i + 1]));
        }
        return tool.run(new Arguments(tool.parameters(), given, Parameter::name), Progress.NONE);
    }

    /** Checks that the saved fit in a folder gives the mean index that is written beside it. */
    public static void assertPredictsItsOwnIndex(Path folder) {
        SavedFit saved = SavedFit.read(folder);
        try (Workers workers = new Workers(1)) {
            assertThat(Arrays.stream(Indices.meanDraws(saved.model(), saved.fit(), workers, Progress.NONE))
                            .mapToDouble(StatUtils::mean)
                            .toArray())
                    .containsExactly(index(folder, "mean", "estimate"), within(1e-6));
        }
    }

    /** Gives the catch of a simulated set. */
    public interface Catch {
        double at(double x, double y, int year, Random random);
    }

    /**
     * Writes {@code sets.csv}, less any set whose catch is NaN, with sets at random on a square of 40 km, in years from
     * 2001. Depth is 100 + 10 y.
     */
    public void survey(int count, int years, Catch amount) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x,y,year,gear,vessel,fdep,kg\n");
        for (int i = 0; i < count; i++) {
            double x = 40 * random.nextDouble();
            double y = 40 * random.nextDouble();
            double kg = amount.at(x, y, i % years, random);
            if (!Double.isNaN(kg)) {
                text.append(String.format(
                        Locale.ROOT,
                        "%.3f,%.3f,%d,%s,%d,%.0f,%.6g%n",
                        500 + x,
                        5000 + y,
                        2001 + i % years,
                        random.nextBoolean() ? "a" : "b",
                        1 + random.nextInt(6),
                        100 + 10 * y,
                        kg));
            }
        }
        write("sets.csv", text.toString());
    }
}
