package org.catchgrid.tools.gis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.catchgrid.tools.gis.layer.TableFixtures.texts;
import static org.catchgrid.tools.gis.layer.Workbooks.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetsTest {
    private TableFixtures files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new TableFixtures(folder);
    }

    private Table xlsx(String properties, String rows, String... merged) throws IOException {
        String ranges = String.join(
                "",
                Arrays.stream(merged).map("<mergeCell ref='%s'/>"::formatted).toList());
        return files.table(Workbooks.write(files.folder().resolve("sets.xlsx"), properties, rows + ranges));
    }

    private Path ods(String prologue, String rows) throws IOException {
        String content =
                prologue + "<content><spreadsheet><table name='a'>" + rows + "</table></spreadsheet></content>";
        return files.zip("sets.ods", "mimetype", "spreadsheet", "content.xml", content);
    }

    @ParameterizedTest
    @ValueSource(strings = {"openpyxl-1904.xlsx", "xlwt-1904.xls", "libreoffice.xls", "libreoffice.ods"})
    void everyFormatGivesTheSameLogbook(String name) throws IOException {
        Table table = files.table(files.copy(name));

        assertThat(table.names()).startsWith("date", "boat", "lon", "lat", "soak", "kg");
        assertThat(VectorFiles.fields(files.copy(name), null)).isEqualTo(table.names());
        assertThat(texts(table, "date")).containsExactly("2004-03-09", "2004-03-09", "2005-06-30", "2005-06-30");
        assertThat(texts(table, "boat")).containsExactly("Ærø", "Ærø", "Þór", "Þór");
        assertThat(table.numbers("lon")).containsExactly(-20.5, -20.75, -21, -21.25);
        assertThat(table.numbers("soak")).containsExactly(1.5, 30, 0.75, 1);
        assertThat(table.numbers("kg")).containsExactly(12.5, 0, 7, 3);
        assertThat(table.place(2)).endsWith("row 7");
        assertThat(files.notes().remarks())
                .anyMatch(remark -> remark.contains("soak holds times or durations, which were read as hours"))
                .anyMatch(remark -> remark.contains("date has merged cells"));
        assertThat(files.notes().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"libreoffice.xls", "libreoffice.ods"})
    void aFailedFormulaIsNoNumber(String name) throws IOException {
        Table table = files.table(files.copy(name));

        assertThatThrownBy(() -> table.numbers("rate")).hasMessageContaining("row 4: rate is '#DIV/0!'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [h]:mm:ss;@          | 1.25     | 30
            [$-409]h:mm AM/PM    | 0.75     | 18
            d "days" hh:mm       | 1.5      | 36
            [mm]:ss.0            | 0.0625   | 1.5
            yyyy-mm-dd hh:mm     | 0.125    | 3
            hh:mm                | 38445.75 | 2005-04-03T18:00
            mm                   | 38445    | 2005-04-03
            [Red]0.0 "h";[Blue]0 | 0.5      | 0.5
            #,##0\\ h            | 0.5      | 0.5
            General              | 0.5      | 0.5
            """)
    void theFormatSaysWhatANumberIs(String code, String stored, String read) {
        assertThat(ExcelNumberFormat.of(code).cell(stored, false).text()).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource({"soak, <c><v>2</v></c>, plain numbers (first: row 3)", "towMinutes, <c/>, another unit"})
    void hoursThatMayNotBeMeantAreWarnedOf(String name, String second, String warning) throws IOException {
        Table table = xlsx("", row("set", name) + row(1, "<c t='d'><v>01:30:00</v></c>") + row(2, second));

        assertThat(table.numbers(name)[0]).isEqualTo(1.5);
        assertThat(files.notes().warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void bareSerialDaysCountFromTheWorkbooksOrigin() throws IOException {
        Table table = xlsx("date1904='1'", row("date", "when") + row(36_985, 36_985));

        assertThat(texts(table, "date")).containsExactly("2005-04-05");
        assertThat(files.notes().warnings()).hasSize(2).anyMatch(text -> text.matches(".*when .*four years early."));
    }

    @Test
    void aMergedAmountIsWarnedOfAndATallRecordCountsOnce() throws IOException {
        String rows = row("year", "set", "kg", "cod")
                + row(2001, 1, 40, 1)
                + row("", 2, 99, 2)
                + row("", "", "", "")
                + row(2002, 3, 5);
        Table table = xlsx("", rows, "A2:A4", "B3:B4", "C2:C4", "C5:D5");

        assertThat(table.numbers("year")).containsExactly(2001, 2001, 2002);
        assertThat(table.numbers("kg")).containsExactly(40, 40, 5);
        assertThat(files.notes().warnings())
                .satisfiesExactly(
                        text -> assertThat(text).contains("kg has a number in merged cells", "row 3"),
                        text -> assertThat(text).contains("cod is blank where it is merged", "row 5"));
    }

    @Test
    void anXlsFileIsToldByItsContent() throws IOException {
        assertThat(files.table(files.write("tabs.xls", "set\tkg\n1\t2.5\n")).numbers("kg"))
                .containsExactly(2.5);
        Path page = files.write("page.xls", "\ufeff<html><table>");
        assertThatThrownBy(() -> files.table(page)).hasMessageContaining("web page");
        Path cut = Files.write(
                files.folder().resolve("cut.xls"), Arrays.copyOf(TableFixtures.bytes("libreoffice.xls"), 3000));
        assertThatThrownBy(() -> files.table(cut))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");
    }

    @Test
    void repeatsInAnOdsFileAreSpeltOutWithinTheLimits() throws IOException {
        String rows = "<table-row><table-cell><p>a<s/><span>b</span></p></table-cell><table-cell><p>c</p></table-cell>"
                + "</table-row><table-row number-rows-repeated='%d'>"
                + "<table-cell value-type='float' value='7' number-columns-repeated='%d'/></table-row>"
                + "<table-row number-rows-repeated='99999999'>"
                + "<table-cell number-columns-repeated='16384'/></table-row>";

        Table table = files.table(ods("", rows.formatted(3, 2)));
        assertThat(table.names()).containsExactly("a b", "c");
        assertThat(table.numbers("c")).containsExactly(7, 7, 7);
        assertThatThrownBy(() -> files.table(ods("", rows.formatted(20_000_000, 2))))
                .hasMessageContaining("10,000,000 rows");
        assertThatThrownBy(() -> files.table(ods("", rows.formatted(1, 5000)))).hasMessageContaining("2,000 columns");
    }

    @Test
    void anOdsFileResolvesNoEntity() throws IOException {
        Path other = files.write("other.txt", "kept apart");
        Path file = ods(
                "<!DOCTYPE content [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>",
                "<table-row><table-cell><p>&e;</p></table-cell></table-row>");

        assertThatThrownBy(() -> files.table(file)).hasMessageContaining("entities");
    }
}
