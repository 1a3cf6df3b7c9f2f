package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordReaderTest {
    private static final String START =
            "[records]\nsource = 'sets.csv'\ntime = 'date'\ncatch = 'kg'\neffort = 'hours'\n";
    private static final String HEADER = "lon,lat,date,hours,kg\n-129,50,2004-11-30,2,10\n";

    @TempDir
    Path folder;

    private final DroppedRecords dropped = new DroppedRecords();

    private Records read(String csv, String more) {
        Bench bench = new Bench(folder);
        bench.write("sets.csv", csv);
        return RecordSources.read(AnalysisFile.read(bench.write("a.toml", START + more)), dropped, new Notes());
    }

    @Test
    void countsWhatItDropsByReason() {
        Records records = read(HEADER + """
                ,50,2004-01-01,1,1
                -129,95,2004-01-01,1,1
                -129,50,2004-01-01,0,0
                -129,50,2004-01-01,1,-1
                -129,50,,1,1
                -129,50,2005-04-03,4,
                """, "blank_catch = 'zero'\n[model]\nformula = 'year + quarter'");

        assertThat(records.catches().amount()).containsExactly(10, 0);
        assertThat(records.times().labels()).containsExactly("2004", "2005");
        assertThat(records.covariates().numbers("quarter")).containsExactly(4, 2);
        assertThat(dropped.counts())
                .extracting(DroppedRecords.Count::first)
                .containsExactly(
                        "sets.csv, line 3",
                        "sets.csv, line 4",
                        "sets.csv, line 5",
                        "sets.csv, line 6",
                        "sets.csv, line 7");
    }

    @Test
    void aFaultInARecordThatIsLeftOutIsNoError() {
        assertThat(read(HEADER + "-129,50,1999-01-01,1,lost\n", "where = 'year > 2000'")
                        .size())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "-129,50,2005-01-01,1,; ##;"
                        + " [records] blank_catch: The catch is blank in 1 of the records (first: sets.csv, line 3)",
                "-129,50,2005-01-01,1,1O; ##; [records] catch: sets.csv, line 3: kg is '1O', which is not a number",
                "-129,50,03/04/2005,1,1; ##; date_order",
                "-129,50,2005-02-30,1,1; ##; sets.csv, line 3: date is '2005-02-30'",
                "-129,50,2005-01-01,1,1; x = 'lat'|y = 'lon'; x and y may be swapped",
                "-129,50,2005-01-01,1,1; where = 'yaer > 3000'; [records] where: sets.csv has no column 'yaer'."
                        + " Did you mean 'year'?",
                "-129,50,2005-01-01,1,1; where = 'year > 3000'; No record is left to fit."
                        + " Dropped 2 records because they do not meet",
                "-129,50,2005-01-01,1,1; [columns]|a = 'b'|b = 'a + 1'; Break the circle",
                "-129,50,2005-01-01,1,1; crs = 'EPSG:32609'|xy_unit = 'miles'; [records] xy_unit"
            })
    void refuses(String row, String keys, String message) {
        assertThatThrownBy(() -> read(HEADER + row + "\n", keys.replace('|', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDerivedColumnMayCorrectTheOneOfItsName() {
        assertThat(read(HEADER, "[columns]\nhours = 'hours * 60'").catches().effort())
                .containsExactly(120);
    }
}
