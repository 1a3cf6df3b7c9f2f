package org.catchgrid.tools.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults are found before the run, placed at their fields, and put in a dialog's words. */
class FaultsTest {
    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void sitDown() {
        desk = new Desk(folder)
                .table("year,catch,gaps,gear", i -> (2001 + i % 2) + "," + i + "," + (i > 2 ? i : "") + ",G");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            records.catch  | cach          | Catch> sets.csv has no column 'cach'. Did you mean 'catch'?
            records.catch  | gear          | Catch> sets.csv, line 2: gear is 'G', which is not a number.
            records.catch  | gaps          | Blank catch> The catch is blank in 3 of the records
            records.per    | sixty         | CPUE is per effort of> 'sixty' is not a number above zero.
            records.where  | year >        | Use only where>
            records.where  | yaer > 1      | Use only where> sets.csv has no column 'yaer'.
            records.source | none.csv      | Records>
            model.formula  | year + (      | Formula>
            model.formula  | year + cell_km | Formula> sets.csv has no column 'cell_km'.
            model.family   | gamma         | Family> sets.csv, line 2: the catch is not above zero
            depth.raster   | none.tif      | Depth raster>
            prepare.x_end  | lon           | Y at a tow's end> This must be given, since “X at a tow's end” is.
            """)
    void aFaultIsPlacedAtItsField(String name, String value, String start) {
        desk.choose(
                desk.guide.keys().stream()
                        .filter(key -> key.name().equals(name))
                        .findFirst()
                        .orElseThrow(),
                value);

        assertThat(desk.errors()).first().asString().startsWith(start);
    }

    @Test
    void aFaultInTheModelLeavesThePreviewOfTheRecords() {
        desk.choose(ModelKeys.FAMILY, "gamma").choose(RecordKeys.WHERE, "catch < 45");

        assertThat(desk.verdict().preview().orElseThrow().facts().get(0)).isEqualTo("45 of 60 records usable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Leave them out with 'where'.        | Leave them out with “Use only where”.
            Name their columns with x and y.    | Name their columns with “X column” and “Y column”.
            Set fished_only = false.            | Set “Fished cells only” to no.
            Give one in [habitat].              | Give one in “Habitat rasters”.
            State it, as in crs = "EPSG:32609". | State it in “Coordinate system”, such as "EPSG:32609".
            a/cell_km.csv has no 'cell_km'.     | a/cell_km.csv has no 'cell_km'.
            catch_kg is blank.                  | catch_kg is blank.
            """)
    void keysBecomeLabelsAndTheUsersNamesStay(String message, String words) {
        assertThat(desk.guide.explain(new InputException(message), Draft.EMPTY).text())
                .isEqualTo(words);
    }

    @Test
    void noTwoSettingsOfADialogShareALabel() {
        for (Tool tool : Toolbox.tools()) {
            assertThat(new Guide(tool).keys()).extracting(Parameter::label).doesNotHaveDuplicates();
        }
    }
}
