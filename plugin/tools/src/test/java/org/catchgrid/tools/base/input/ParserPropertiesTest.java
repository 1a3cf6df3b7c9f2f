package org.catchgrid.tools.base.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.DecimalMark;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.layer.Workbooks;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.catchgrid.tools.gis.raster.RasterSeries;
import org.catchgrid.tools.gis.raster.RasterSource;
import org.catchgrid.tools.gis.raster.RasterTime;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.Toml;

/** Any input to a parser gives a value or a clear error, and what is written in a known form reads back. */
class ParserPropertiesTest {
    private static final Table ROWS = Table.ofFeatures("t", 2)
            .plus("x", NumberColumn.of(2, row -> row == 0 ? 2 : Double.NaN))
            .plus("d", TextColumn.of(2, row -> row == 0 ? "2005-04-03" : ""));

    private Path folder;

    @BeforeProperty
    void copyFixtures() throws Exception {
        folder = Files.createTempDirectory("parsers");
        Fixtures.copy(VectorFiles.class, "/org/catchgrid/tools/gis/layer/areas.shp", folder);
        Fixtures.copy(RasterFile.class, "/org/catchgrid/tools/gis/raster/bare.tif", folder);
    }

    @AfterProperty
    void deleteFixtures() throws IOException {
        Bench.delete(folder);
    }

    private static void assertValueOrClearError(Supplier<?> parser) {
        try {
            assertThat(parser.get()).isNotNull();
        } catch (InputException e) {
            assertThat(e.getMessage()).matches("(?s).{20,}[.?]").doesNotContain("Exception");
        }
    }

    /** Joins pieces of a language at random, which gets further into a parser than random characters do. */
    private static Arbitrary<String> soup(String pieces, int most) {
        return Arbitraries.frequencyOf(
                        Tuple.of(30, Arbitraries.of(pieces.split("¦"))),
                        Tuple.of(1, Arbitraries.strings().ofMaxLength(2)))
                .list()
                .ofMaxSize(most)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> expressions() {
        Arbitrary<String> leaves =
                Arbitraries.of("x", "d", "0", "1", "2.5", "Inf", "'a'", "'2005-04-03'", "'3/4/05'", "''", "c(1, 2)");
        Arbitrary<String> shapes = Arbitraries.of(
                "(%s + %s)",
                "%s * %s",
                "%s:%s",
                "%s^%s",
                "(%s | %s)",
                "%s in %s",
                "(%s < %s)",
                "(%s == %s)",
                "cut(%s, %s)",
                "ifelse(x, %s, %s)",
                "year(%s) - %s",
                "poly(%s, %s)",
                "car(%s, years = %s)",
                "%s / -%s");
        return Arbitraries.oneOf(
                Arbitraries.recursive(
                        () -> leaves,
                        inner -> Combinators.combine(shapes, inner, leaves).as(String::formatted),
                        0,
                        4),
                soup("x¦d¦1¦(¦)¦,¦ in ¦not ¦-¦+¦*¦^¦|¦:¦==¦=¦~¦'¦`¦cut(¦log(¦c(¦s(¦1e999", 8));
    }

    @Property(seed = "1", tries = 1500)
    void expressionsAndFormulas(@ForAll("expressions") String text) {
        assertValueOrClearError(() -> Scope.of(ROWS).evaluate(Expression.parse(text)));
        assertValueOrClearError(() -> Formula.parse(text));
    }

    @Provide
    Arbitrary<String> tables() {
        return soup(
                "\n¦\n¦\r¦,¦,¦,¦;¦\t¦\"¦ ¦\0¦\u200b¦# ¦lat¦date¦Total¦NA¦1¦234¦.¦-¦03/04/05¦2005-04-03¦31 Jan 2005¦"
                        + " 9:30¦°¦N¦1e999",
                40);
    }

    @Property(seed = "2", tries = 600)
    void textTables(@ForAll("tables") String text, @ForAll boolean wide) throws IOException {
        Path file = Files.write(
                folder.resolve("a.csv"), text.getBytes(wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        assertValueOrClearError(() -> {
            Table table = VectorFiles.read(file, null).table();
            for (String name : table.names()) {
                assertValueOrClearError(() -> table.numbers(name));
                assertValueOrClearError(() -> DatePart.MONTH.of(table, table.column(name), name));
            }
            return table;
        });
    }

    @Provide
    Arbitrary<String> sheets() {
        return soup(
                "<row>¦<row r='9'>¦</row>¦</row><row>¦<c><v>1</v></c>¦<c r='C1' t='s'><v>0</v></c>¦<c"
                        + " t='s'><v>7</v></c>¦<c s='1'><v>1e9</v></c>"
                        + "¦<c s='2'><v>59.5</v></c>¦<c r='ZZZZ9'><v>x</v></c>¦<c><f/></c>¦<c t='inlineStr'><is><t>"
                        + " _xD800_</t></is></c>¦<c/>",
                6);
    }

    @Property(seed = "3", tries = 200)
    void workbooks(@ForAll("sheets") String cells) throws IOException {
        Path file = Workbooks.write(folder.resolve("a.xlsx"), "", "<row>" + cells + "</row>");
        assertValueOrClearError(() -> VectorFiles.read(file, null));
    }

    @Provide
    Arbitrary<String> analyses() {
        Arbitrary<String> keys = Arbitraries.of(AnalysisFile.KEYS.stream()
                .map(key -> key.name().contains(".") ? key.name() : key.name() + ".a")
                .toList());
        Arbitrary<String> values = Arbitraries.oneOf(
                Arbitraries.of(
                        "1",
                        "-1",
                        "nan",
                        "1e300",
                        "true",
                        "[]",
                        "[[1]]",
                        "{}",
                        "{ source = 1 }",
                        "{ raster = [] }",
                        "{ degrees = 0 }",
                        "''",
                        "2005-04-03",
                        "\"a\\b.csv\"",
                        "\"\\u0000\""),
                soup("pc(¦normal(¦1¦,¦)¦%¦-¦x¦ ", 5).map(text -> "'" + text + "'"),
                soup("\"¦'¦\"\"\"¦\\¦[¦]¦{¦}¦=¦#¦\n¦a.csv", 6));
        return Combinators.combine(keys, values).as((key, value) -> key + " = " + value + "\n");
    }

    @Property(seed = "4", tries = 1000)
    void analysisFiles(@ForAll("analyses") String line) {
        String needed = Stream.of("source", "catch", "time")
                .filter(key -> !line.startsWith("records." + key))
                .map(key -> "records." + key + " = 'a'\n")
                .collect(Collectors.joining());
        assertValueOrClearError(
                () -> AnalysisFile.text(AnalysisFile.of(Toml.parse(needed + line), "a.toml", folder), folder));
    }

    @Provide
    Arbitrary<String> systems() {
        return soup("GEOGCS[¦PROJCS[¦DATUM[¦SPHEROID[¦UNIT[¦\"a\"¦\"¦,¦]¦1.5¦AXIS[", 10)
                .filter(text -> !text.matches("\\s*\\d+\\s*"));
    }

    @Property(seed = "5", tries = 200)
    void coordinateSystems(@ForAll("systems") String text) {
        assertValueOrClearError(() -> Crs.parse(text));
    }

    @Provide
    Arbitrary<String> binaries() {
        return Arbitraries.of(
                "areas.shp",
                "areas.shx",
                "areas.dbf",
                "areas.geojson",
                "pixels.tif",
                "scaled.tif",
                "bare.tfw",
                "sst3.nc",
                "etopo1.grd",
                "etopo.nc");
    }

    @Property(seed = "6", tries = 500)
    void damagedFiles(
            @ForAll("binaries") String name,
            @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 1 << 30) Integer> changes)
            throws IOException {
        Path file = folder.resolve(name);
        byte[] whole = Files.readAllBytes(file);
        byte[] changed = whole.clone();
        changes.stream()
                .map(Random::new)
                .forEach(random -> changed[random.nextInt(whole.length)] = (byte) random.nextInt());
        Files.write(file, changed);
        Path main = folder.resolve(name.replaceFirst("shx|dbf", "shp").replace("tfw", "tif"));
        assertValueOrClearError(() -> {
            if (VectorFiles.canRead(main)) {
                return VectorFiles.read(main, null);
            }
            RasterSource source = new RasterSource(
                    main,
                    Optional.of("sst").filter(name::startsWith),
                    Optional.empty(),
                    Optional.of("4326"),
                    Optional.empty());
            try (RasterSeries series = new RasterSeries(source, new Notes())) {
                RasterTime period = series.period(2004, 1);
                return series.has(period)
                        ? series.sample(
                                period, crs -> List.of(new double[] {185}, new double[] {52}), Interpolation.BILINEAR)
                        : period;
            }
        });
        Files.write(file, whole);
    }

    @Provide
    Arbitrary<String> datePatterns() {
        return Arbitraries.of("dd/MM/yyyy", "M/d/yyyy H:mm", "d.M.yyyy", "dd-MMM-yyyy", "MMMM d, yyyy", "yyyy/M/d");
    }

    @Property(seed = "7", tries = 300)
    void datesReadBackOrAsk(
            @ForAll("datePatterns") String pattern,
            @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 20_000) Integer> days) {
        List<LocalDate> dates = days.stream().map(LocalDate::ofEpochDay).toList();
        TextColumn typed = TextColumn.of(
                dates.size(),
                row -> dates.get(row).atTime(9, 5).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)));
        if (pattern.contains("MMM")
                || pattern.startsWith("y")
                || dates.stream().anyMatch(date -> date.getDayOfMonth() > 12)
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.getMonthValue())) {
            TextColumn iso = DatePart.iso(typed, "d");
            IntStream.range(0, dates.size())
                    .forEach(row ->
                            assertThat(iso.text(row)).startsWith(dates.get(row).toString()));
        } else {
            assertThatThrownBy(() -> DatePart.iso(typed, "d")).hasMessageContaining("date_order");
        }
    }

    @Property(seed = "8", tries = 300)
    void numbersReadBackFromAnyLocale(@ForAll @DoubleRange(min = -1e9, max = 1e9) double value) {
        assertThat(DecimalMark.POINT.parse(NumberFormat.getInstance(Locale.US).format(value)))
                .isEqualTo(value);
        assertThat(DecimalMark.COMMA.parse(
                        NumberFormat.getInstance(Locale.GERMANY).format(value)))
                .isEqualTo(value);
    }
}
