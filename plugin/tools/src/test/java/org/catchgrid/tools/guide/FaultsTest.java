package org.catchgrid.tools.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.DomainKeys;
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

    @Test
    void aKeyIsShownAsTypedOnTheCommandLineAndByItsLabelInADialog() {
        InputException fault = new InputException(UserMessage.of("cell_km is blank. Use ")
                        .key(RecordKeys.WHERE, "'where'")
                        .text(", or ")
                        .set(DomainKeys.FISHED_ONLY, "false")
                        .text(". State it")
                        .example(ReaderKey.CRS, "\"EPSG:32609\""))
                .at("sets.csv")
                .blame(RecordKeys.CATCH, "[records] catch");

        assertThat(fault)
                .hasMessage("[records] catch: sets.csv: cell_km is blank. Use 'where', or set fished_only = false."
                        + " State it, as in crs = \"EPSG:32609\"");
        assertThat(desk.guide.explain(fault, Draft.EMPTY))
                .isEqualTo(new Remark(
                        Remark.Level.ERROR,
                        Optional.of(RecordKeys.CATCH),
                        "sets.csv: cell_km is blank. Use “Use only where”, or set “Fished cells only” to no."
                                + " State it in “Coordinate system”, such as \"EPSG:32609\"",
                        List.of(RecordKeys.WHERE, DomainKeys.FISHED_ONLY, RecordKeys.CRS)));
    }

    @Test
    void aFaultInAnotherLayerDoesNotPointAtTheRecordsFields() {
        InputException fault = new InputException(UserMessage.of("Give ").key(ReaderKey.CRS));

        assertThat(desk.guide
                        .explain(fault.blame(DomainKeys.LAND, "Land"), Draft.EMPTY)
                        .text())
                .isEqualTo("Give crs");
    }

    @Test
    void everyKeyThatAReaderMentionsIsDeclared() {
        assertThat(desk.guide.keys())
                .extracting(Parameter::name)
                .containsAll(
                        Stream.of(ReaderKey.values()).map(ReaderKey::keyName).toList());
    }

    @Test
    void noTwoSettingsOfADialogShareALabel() {
        for (Tool tool : Toolbox.tools()) {
            assertThat(new Guide(tool).keys()).extracting(Parameter::label).doesNotHaveDuplicates();
        }
    }
}
