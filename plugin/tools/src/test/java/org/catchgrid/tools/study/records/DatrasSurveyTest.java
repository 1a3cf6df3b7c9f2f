package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A made-up exchange file, with the layout and the codes of real ones. */
class DatrasSurveyTest {
    private static final String AGES = "RecordType,StNo,HaulNo,Year,SpecCode,Age\nCA,a,1,2020,126436,2\n";
    private static final String HAULS = """
        RecordType,StNo,HaulNo,Year,HaulDur,ShootLat,ShootLong,Depth,HaulVal,DataType
        HH,a,1,2020,30,54.1,-9.0000,70,V,R
        HH,-9,2,2020,20,54.2,-9.2,-9,V,C
        HH,c,3,2020,30,54.3,-9.3,70,V,R
        HH,d,4,2020,30,54.4,-9.4,70,I,R
        HH,e,5,2020,30,54.5,-9.5,70,V,R
        HH,f,6,2020,30,54.6,-9.6,70,V,R
        """;
    private static final String LENGTHS = """
        RecordType,StNo,HaulNo,Year,SpecCode,SpecVal,Sex,TotalNo,CatIdentifier,\
        SubFactor,CatCatchWgt,LngtCode,LngtClass,HLNoAtLngt,ValidAphiaID
        HL,a,1,2020,126436,1,F,20,1,4,900,1,20,2,126436
        HL,a,1,2020,126436,1,F,20,1,4,900,1,40,3,126436
        HL,a,1,2020,126436,1,M,4,1,4,900,1,40,1,126436
        HL,-9,2,2020,164712,1,-9,9,1,1,600,.,350,9,126436
        HL,c,3,2020,126437,1,-9,5,1,1,50,1,20,5,126437
        HL,d,4,2020,126436,1,-9,5,1,1,50,1,20,5,126436
        HL,e,5,2020,126436,4,-9,7,1,1,70,-9,-9,-9,126436
        HL,f,6,2020,126436,5,-9,-9,1,1,-9,-9,-9,-9,126436
        """;
    private static final String COD = "ValidAphiaID == 126436";

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    private Records read(String source, String amount, String prepare) throws IOException {
        Files.writeString(folder.resolve("exchange.csv"), AGES + HAULS + LENGTHS);
        Files.writeString(folder.resolve("hh.csv"), HAULS);
        Files.writeString(folder.resolve("hl.csv"), LENGTHS);
        Path file = Files.writeString(
                folder.resolve("a.toml"),
                "[records]\nsource = '" + source + "'\ntime = 'Year'\neffort = 'HaulDur'\ncatch = '" + amount
                        + "'\n[prepare]\n" + prepare);
        return RecordSources.read(AnalysisFile.read(file), new DroppedRecords(), notes);
    }

    private Records read(String amount, String condition) throws IOException {
        return read("exchange.csv", amount, "catch_where = '" + condition + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HLNoAtLngt", "TotalNo"})
    void numbersAreRaisedAndBroughtBackFromAnHourToTheHaul(String amount) throws IOException {
        Records records = read(amount, COD);

        // (2 + 3 + 1) × 4; 9 × 20 / 60; only haddock; a total with no lengths. One haul is invalid, and one uncounted.
        assertThat(records.catches().amount()).containsExactly(new double[] {24, 3, 0, 7}, offset(1e-12));
        assertThat(records.sites().x()).containsExactly(-9, -9.2, -9.3, -9.5);
        assertThat(notes.warnings()).isEmpty();
    }

    @Test
    void aWeightThatRowsRepeatIsCountedOnce() throws IOException {
        assertThat(read("CatCatchWgt", COD).catches().amount())
                .containsExactly(new double[] {900, 200, 0, 70}, offset(1e-9));
    }

    @Test
    void lengthsAreInCentimetresWhateverTheirCode() throws IOException {
        assertThat(read("HLNoAtLngt", COD + " and length_cm >= 30 and length_cm < 50")
                        .catches()
                        .amount())
                .startsWith(16, 3, 0);
        assertThat(notes.warnings()).singleElement().asString().contains("were not counted");
    }

    @Test
    void haulsAndLengthsMayBeInTwoFiles() throws IOException {
        assertThat(read("hl.csv", "HLNoAtLngt", "hauls = 'hh.csv'\ncatch_where = '" + COD + "'")
                        .catches()
                        .amount())
                .containsExactly(24, 3, 0, 7);
    }

    @Test
    void aSpeciesMustBeChosenAndByAllItsCodes() throws IOException {
        assertThatThrownBy(() -> read("exchange.csv", "TotalNo", ""))
                .hasMessageContaining("catch_where: exchange.csv holds 2 species");
        read("TotalNo", "SpecCode == 126436");

        assertThat(notes.warnings()).singleElement().asString().contains("also goes by the code 164712");
    }
}
