package org.catchgrid.tools.gis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.catchgrid.tools.gis.layer.Workbooks.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFormatTest {
    @TempDir
    Path folder;

    private Path book(String properties, String... sheets) throws IOException {
        return Workbooks.write(folder.resolve("sets.xlsx"), properties, sheets);
    }

    private Table read(String... sheets) throws IOException {
        return VectorFiles.read(book("", sheets), null).table();
    }

    @Test
    void readsEachKindOfCell() throws IOException {
        Table table = read(row("<c t='s'><v>0</v></c>", "area", "kg")
                + "<row r='5'><c r='A5' s='1'/></row>"
                + row("<c s='3'><f>1+2</f><v>3</v></c>", 4, "<c t='e'><v>#N/A</v></c>")
                + row("<c r='B7' t='str'><f>x</f><v>NH</v></c>", 1.5));
        assertThat(table.names()).containsExactly("NUMBER OF HOOKS", "area", "kg");
        assertThat(table.numbers("number of hooks")).containsExactly(3, Double.NaN);
        assertThat(table.numbers("kg")).containsExactly(Double.NaN, 1.5);
        assertThat(Scope.of(table).numbers(Expression.parse("ifelse(area == 6, 5, area) in (4, 5)")))
                .containsExactly(1, 0);
        assertThat(table.place(0)).isEqualTo("sets.xlsx, row 6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c t='e'><v>#DIV/0!</v></c>", "<c><f>1/2</f><v/></c>"})
    void failedFormulasAreNotBlanks(String cell) throws IOException {
        Table table = read(row("set", "kg") + row(1, 2) + row(2, cell));
        assertThatThrownBy(() -> table.numbers("kg")).hasMessageContaining("row 3: kg is '#");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 38445, 2005-04-03",
        "0, 2, 38445.75, 2005-04-03T18:00",
        "1, 1, 36983, 2005-04-03",
        "0, 1, 59, 1900-02-28"
    })
    void datesCountFromTheWorkbooksOrigin(int from1904, int style, String serial, String date) throws IOException {
        Path file =
                book("date1904='" + from1904 + "'", row("day") + row("<c s='" + style + "'><v>" + serial + "</v></c>"));
        assertThat(VectorFiles.read(file, null).table().column("day").text(0)).isEqualTo(date);
    }

    @Test
    void findsTheSheetOfRecordsOrAsks() throws IOException {
        String records = row("set", "kg") + row(1, 2).repeat(100);
        assertThat(read("", row("Read me"), records, row("code", "name") + row(1, "a"))
                        .size())
                .isEqualTo(100);
        assertThatThrownBy(() -> read(records, records + row(1, 2))).hasMessageContaining("layer = \"S0\"");
        assertThat(VectorFiles.read(folder.resolve("sets.xlsx"), "s1").table().size())
                .isEqualTo(101);
        assertThatThrownBy(() -> VectorFiles.read(folder.resolve("sets.xlsx"), "S7"))
                .hasMessageContaining("no sheet 'S7'");
    }

    @Test
    void entitiesAreNotResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "kept apart");
        assertThatThrownBy(() ->
                        read("<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><w>" + row("&e;") + "</w>"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("entities");
    }
}
