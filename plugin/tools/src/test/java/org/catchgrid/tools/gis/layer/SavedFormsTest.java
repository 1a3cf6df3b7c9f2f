package org.catchgrid.tools.gis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The forms in which people save a table. Each reads as the clean file does, or names the key that settles it. */
class SavedFormsTest {
    private static final String CLEAN = """
            date,port,lat,hooks,kg
            2005-04-03,Tromsø,49.5,2300,1234.5
            2005-12-31,Oslo,-0.25,950,
            """;

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    private Table read(byte[] bytes, String keys) throws IOException {
        Files.write(folder.resolve("sets.csv"), bytes);
        return open("source = 'sets.csv'" + keys);
    }

    private Table open(String source) {
        Path analysis = new Bench(folder)
                .write("a.toml", "[records]\ncatch = 'kg'\ntime = 'date'\nsource = { " + source + " }");
        return AnalysisFile.read(analysis).get(RecordKeys.SOURCE).open(notes).table();
    }

    private Table read(String text, String keys) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), keys);
    }

    private static List<String> cells(Table table) {
        return Stream.of("date", "port", "lat", "hooks", "kg")
                .map(table::column)
                .flatMap(column -> IntStream.range(0, table.size())
                        .mapToObj(row -> column.getClass().getSimpleName() + " " + column.text(row)))
                .toList();
    }

    static Stream<String> forms() {
        return Stream.of(
                "Logbook report,,,,\n,,,,\n" + CLEAN,
                "# Exported: 2019, by A, B, C, D\nsep=,\n" + CLEAN,
                "Vessel:,Aurora,,Year:,\nSet,,Place,Catch,\n" + CLEAN,
                CLEAN + "Total,,49.25,3250,1234.5\n",
                CLEAN + ",TOTAL,,3250,1234.5\n",
                CLEAN + "\nSource: logbooks\n",
                CLEAN.replace("kg\n", "kg\n,,°N,-,kg\n"),
                CLEAN.replace(".5\n", ".5\n2005 Total,,,2300,1234.5\ndate,port,lat,hooks,kg\n"),
                CLEAN.replace("date,port,lat,hooks,kg", " DATE ,\"Port\n\",L_A_T,Hooks ,Kg"),
                CLEAN.replace("950,", "950,NA"),
                CLEAN.replace("950,", "950,-"),
                CLEAN.replace("950,", "950,NULL"),
                CLEAN.replace("2300", "\"2,300\"").replace("1234.5", "\"1,234.5\""),
                CLEAN.replace("-0.25", "−0.25").replace("950", "９５０").replace("Oslo", "Oslo\0"),
                CLEAN.replace(',', '|'),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t')
                        .replace('.', ',')
                        .replace("2300", "2.300")
                        .replace("1234", "1.234"),
                CLEAN.replace(',', ';')
                        .replace('.', ',')
                        .replace("2300", "2\u00a0300")
                        .replace("1234", "1 234"),
                CLEAN.replace("49.5", "49°30'N").replace("-0.25", "0°15'S"),
                dates("03/04/2005", "31/12/2005"),
                dates("4/3/2005", "12/31/2005"),
                dates("03.04.2005", "31.12.2005"),
                dates("2005/4/3", "2005/12/31"),
                dates("3 Apr 2005", "31 December 2005"),
                dates("03APR2005", "31DEC2005"),
                dates("3 abr 2005", "31 déc. 2005"),
                dates("\"Apr 3rd, 2005\"", "\"Dec 31, 2005\""),
                dates("2005年4月3日", "2005年12月31日"),
                dates("4/3/05", "12/31/05"));
    }

    private static String dates(String first, String second) {
        return CLEAN.replace("2005-04-03", first).replace("2005-12-31", second);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsAsTheCleanFile(String form) throws IOException {
        assertThat(cells(read(form, ""))).isEqualTo(cells(read(CLEAN, "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            a,b|1,03/04/2005|2,01/02/2005 # date_order = 'dmy' # 2005-04-03
            a,b|1,03/04/2005|2,01/02/2005 # date_order = 'mdy' # 2005-03-04
            a,date|1,13/04/05|2,14/02/11 # date_order = 'ymd' # 2013-04-05
            a,b|1,"1,234"|2,12 # decimal = 'point' # 1234
            a;b|1;1,234|2;12 # decimal = 'comma' # 1.234
            a;b|1;2.000|2;12 # decimal = 'comma' # 2000
            a;b;c|1,5;2.000;1.5 # decimal = 'point' # 2
            """)
    void aDoubtNamesItsKeyButOnlyIfTheColumnIsUsed(String text, String key, String value) throws IOException {
        Table table = read(text.replace('|', '\n'), "");
        assertThat(table.numbers("a")).isNotEmpty();
        assertThatThrownBy(() -> table.column(table.names().get(1)))
                .hasMessageContaining(key.substring(0, key.indexOf('=')));
        assertThat(read(text.replace('|', '\n'), ", " + key)
                        .column(table.names().get(1))
                        .text(0))
                .isEqualTo(value);
    }

    @Test
    void latitudesShowTheDecimalMark() throws IOException {
        assertThat(read("lat;kg\n49.123;1.250\n", "").numbers("kg")).containsExactly(1.25);
        assertThat(read("lat;kg\n49,123;1.250\n", "").numbers("kg")).containsExactly(1250);
    }

    @Test
    void codesKeepTheirSpelling() throws IOException {
        Table table = read("rectangle,trip,division,season\n35E5,05-01-12,3N,2004/05\n36E6,05-01-13,4S,2005/06\n", "");
        assertThat(IntStream.range(0, 4).mapToObj(i -> table.column(i).text(0)))
                .containsExactly("35E5", "05-01-12", "3N", "2004/05");
    }

    @Test
    void aVesselMayBeCalledTotal() throws IOException {
        assertThat(read("vessel,kg,hooks\nTotal,1,1\nAurora,2,1\nTotal,3,1\n", "")
                        .size())
                .isEqualTo(3);
    }

    @Test
    void datesThatASpreadsheetHalfConvertedAreRefused() throws IOException {
        Table table = read("date\n2005-03-04\n2005-05-04\n2005-12-04\n13/04/2005\n", "");
        assertThatThrownBy(() -> table.column("date")).hasMessageContaining("swaps day and month");
    }

    @Test
    void theHeaderCanBeNamed() throws IOException {
        assertThat(cells(read("a,b,c,d,e\n1,2,3,4,5\n" + CLEAN, ", header_row = 3")))
                .isEqualTo(cells(read(CLEAN, "")));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, 1251, Мурманск", "Shift_JIS, cp932, 気仙沼", "GBK, gbk, 舟山"})
    void otherScriptsNeedTheirEncoding(String charset, String typed, String port) throws IOException {
        byte[] bytes = CLEAN.replace("Tromsø", port).getBytes(charset);
        assertThatThrownBy(() -> read(bytes, "")).hasMessageContaining("encoding =");
        assertThat(read(bytes, ", encoding = '" + typed + "'").column("port").text(0))
                .isEqualTo(port);
    }

    @Test
    void numbersInAWorkbookAreNotMixedUpWithTextThatSpellsOthers() throws IOException {
        Workbooks.write(
                folder.resolve("a.xlsx"),
                "",
                Workbooks.row("Report")
                        + Workbooks.row("a", "b", "c")
                        + Workbooks.row(1.234, "2.000", 1.234)
                        + Workbooks.row(2, "1,5", "1,5"));
        Table table = open("source = 'a.xlsx'");
        assertThat(table.numbers("a")).containsExactly(1.234, 2);
        assertThat(table.numbers("b")).containsExactly(2000, 1.5);
        assertThatThrownBy(() -> table.numbers("c")).hasMessageContaining("'1,5'");
    }

    @Test
    void aZippedShapefileAnswersToTheLongNamesOfItsFields() throws IOException {
        Table fields = Table.ofFeatures("", 1);
        for (String name : List.of("hooks_between_floats", "temperature_top", "temperature_bottom")) {
            fields = fields.plus(name, NumberColumn.constant(name.length(), 1));
        }
        ShapefileWriter.write(
                folder.resolve("sets.shp"),
                new VectorLayer(fields, List.of(new GeometryFactory().createPoint(new Coordinate(1, 2))), Crs.wgs84()));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("sets.zip")))) {
            for (String member : List.of("../a/sets.shp", "../a/sets.dbf", "../a/sets.prj", "__MACOSX/._sets.shp")) {
                zip.putNextEntry(new ZipEntry(member));
                Files.copy(folder.resolve(member.substring(member.length() - 8)), zip);
            }
        }
        Table table = open("source = 'sets.zip'");
        assertThat(table.numbers("hooks_between_floats")).containsExactly(20);
        assertThatThrownBy(() -> table.column("temperature_bottom")).hasMessageContaining("no column");
        assertThat(VectorFiles.read(folder.resolve("sets.zip"), null).crs()).isEqualTo(Crs.wgs84());
    }

    @Test
    void numbersThatWereExportedAsTextAreNumbers() {
        new Bench(folder)
                .write("a.geojson", "{\"type\":\"Feature\",\"properties\":{\"kg\":\"1.50\",\"boat\":\"007\"}}");
        Table table = open("source = 'a.geojson'");
        assertThat(table.column("kg")).isInstanceOf(NumberColumn.class);
        assertThat(table.column("boat").text(0)).isEqualTo("007");
    }
}
