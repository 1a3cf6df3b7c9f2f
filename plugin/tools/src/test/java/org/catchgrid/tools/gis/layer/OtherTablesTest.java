package org.catchgrid.tools.gis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.catchgrid.tools.gis.layer.TableFixtures.texts;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.catchgrid.tools.base.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** R's tables, dBASE, gzip, and the formats that are refused by name. */
class OtherTablesTest {
    private TableFixtures files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new TableFixtures(folder);
    }

    /** Lines are parted by slashes, and an apostrophe stands for a double quote. */
    private Table text(String lines) throws IOException {
        return files.table(files.write("sets.txt", lines.replace('/', '\n').replace('\'', '"') + "\n"));
    }

    /** All but the last are what R's write.table makes of one data frame, with different arguments. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'year' 'boat' 'kg'/'1' 2001 'Sea Star' 1.5/'2' 2002 '6\\' mesh' 2.25/'3' 2003 NA NA",
                "'year' 'boat' 'kg'/'1' 2001 'Sea Star' 1,5/'2' 2002 '6\\' mesh' 2,25/'3' 2003 NA NA",
                "'year' 'boat' 'kg'/2001 'Sea Star' 1.5/2002 '6\\' mesh' 2.25/2003 NA NA",
                "'' 'year' 'boat' 'kg'/'1' 2001 'Sea Star' 1.5/'2' 2002 '6\\' mesh' 2.25/'3' 2003 NA NA",
                "'year'\t'boat'\t'kg'/'1'\t2001\t'Sea Star'\t1.5/'2'\t2002\t'6\\' mesh'\t2.25/'3'\t2003\tNA\tNA",
                "'year','boat','kg'/'1',2001,'Sea Star',1.5/'2',2002,'6\\' mesh',2.25/'3',2003,NA,NA",
                "'year';'boat';'kg'/'1';2001;'Sea Star';1,5/'2';2002;'6\\' mesh';2,25/'3';2003;NA;NA",
                "  year  boat         kg /  2001  'Sea Star'  1.5\r/  2002  '6'' mesh'  2.25/  2003  NA  NA "
            })
    void whatRWritesIsRead(String lines) throws IOException {
        Table table = text(lines);

        assertThat(table.numbers("year")).containsExactly(2001, 2002, 2003);
        assertThat(texts(table, "boat")).containsExactly("Sea Star", "6\" mesh", "");
        assertThat(table.numbers("kg")).containsExactly(1.5, 2.25, Double.NaN);
        assertThat(table.place(2)).isEqualTo("sets.txt, line 4");
        assertThat(files.notes().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'kg' 't'/'1' 5 2003-01-15 10:00:01/'2' 6 2003-01-15 10:00:02",
                "'kg' 't'/5 2003-01-15 10:00:01/6 2003-01-15 10:00:02"
            })
    void aDateKeepsItsTimeAmongSpaces(String lines) throws IOException {
        Table table = text(lines);

        assertThat(table.numbers("kg")).containsExactly(5, 6);
        assertThat(texts(table, "t")).containsExactly("2003-01-15T10:00:01", "2003-01-15T10:00:02");
    }

    @Test
    void rowNamesWithoutQuotesAreWarnedOf() throws IOException {
        assertThat(text("year\tkg/1\t2001\t5/2\t2001\t6").numbers("kg")).containsExactly(5, 6);
        assertThat(files.notes().warnings()).singleElement().asString().contains("row names");
    }

    /** A decimal comma, a first column that repeats, a separator at the end, and a time that could be a column. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "set,kg/1,2,5/2,3,5",
                "year\tkg/2001\t1\t5/2001\t2\t6",
                "set\tkg/1\t5\t/2\t6\t",
                "set t/1 2003-01-15 10:00/2 2003-01-15 11:00"
            })
    void anExtraCellThatNeedNotBeARowNameIsRefused(String lines) {
        assertThatThrownBy(() -> text(lines)).hasMessageContaining("line 2 has 3 cells");
    }

    @Test
    void spacesInTitlesAndCellsDoNotPartTheCells() throws IOException {
        assertThat(text("Survey of 2001/boat name id,kg/Star of 7,1/Pride of 8,2")
                        .names())
                .containsExactly("boat name id", "kg");
        assertThat(text("boat name/Sea Star/Sea Pride").names()).containsExactly("boat name");
    }

    @Test
    void aFoxProTableHasBinaryNumbersAndNulls() throws IOException {
        Table table = files.table(files.copy("foxpro.dbf"));

        assertThat(table.numbers("hooks")).containsExactly(1200, Double.NaN);
        assertThat(table.numbers("kg")).containsExactly(12.5, Double.NaN);
        assertThat(table.numbers("price")).containsExactly(3.25, 0);
        assertThat(texts(table, "hauled")).containsExactly("2004-03-09T18:30", "");
        assertThat(texts(table, "port")).containsExactly("Ærø", "");
    }

    /** The bytes of the port are 92, 72 and 9b. The letters are those of Python's codecs. */
    @ParameterizedTest
    @CsvSource({"0x66, Ærø", "0x0b, Ær¢", "0x25, Ærø", "0x24, Èr¢", "0x67, Ærø", "0x6a, Τrδ", "0x87, ĺrŤ", "0x04, írõ"})
    void theLanguageByteGivesTheCodePage(int language, String port) throws IOException {
        assertThat(texts(withLanguage(language), "port")).startsWith(port);
        assertThat(files.notes().remarks()).isEmpty();
    }

    @Test
    void aCodePageThatJavaLacksIsWarnedOf() throws IOException {
        withLanguage(0x68);

        assertThat(files.notes().warnings()).singleElement().asString().contains("language byte 104", "encoding");
    }

    private Table withLanguage(int language) throws IOException {
        byte[] bytes = TableFixtures.bytes("foxpro.dbf");
        bytes[29] = (byte) language;
        return files.table(Files.write(files.folder().resolve("sets.dbf"), bytes));
    }

    @Test
    void gzipIsUnpackedAndChecked() throws IOException {
        Path file = files.folder().resolve("sets.CSV.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("set;kg\n1;2,5\n".getBytes(StandardCharsets.UTF_8));
        }

        assertThat(files.table(file).numbers("kg")).containsExactly(2.5);
        assertThat(VectorFiles.fields(file, null)).containsExactly("set", "kg");
        assertThat(VectorFiles.canRead(Path.of("sets.csv.gz.gz"))).isFalse();
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 20));
        assertThatThrownBy(() -> files.table(file)).hasMessageContaining("sets.CSV.gz is damaged: it is cut short");
    }

    @Test
    void inAZipACopyInKmlIsReadOnlyByName() throws IOException {
        Path file =
                files.zip("a.zip", "copy.kml", "<Placemark><name>A</name></Placemark>", "sets.csv", "set,kg\n1,2\n");

        assertThat(files.table(file).names()).containsExactly("set", "kg");
        assertThat(texts(files.read(file, "copy").table(), "name")).containsExactly("A");
    }

    @Test
    void whatIsNotReadIsNamedWithARemedy() throws IOException {
        Path geodatabase = Files.createDirectory(files.folder().resolve("sets.gdb"));
        Path zipped = files.zip("a.zip", "sets.gdb/a00000001.gdbtable", "1", "readme.txt", "Read me");
        Path esri = files.write("a.json", "{\"features\": [{\"attributes\": {}, \"geometry\": {\"x\": 1, \"y\": 2}}]}");
        Path parquet = files.write("a.parquet", "PAR1");

        assertThatThrownBy(() -> files.table(geodatabase)).hasMessageContainingAll("is an Esri File Geo", "GeoPackage");
        assertThatThrownBy(() -> files.table(zipped)).hasMessageContaining("a.zip holds an Esri File Geodatabase");
        assertThatThrownBy(() -> files.table(esri)).hasMessageContainingAll("is Esri JSON", "GeoJSON");
        assertThatThrownBy(() -> files.table(parquet)).hasMessageContainingAll("Parquet", "CSV");
    }
}
