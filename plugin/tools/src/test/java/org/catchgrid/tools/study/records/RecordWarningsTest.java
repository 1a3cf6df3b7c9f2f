package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.catchgrid.engine.prior.Normal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordWarningsTest {
    private Logbook logbook;

    @BeforeEach
    void open(@TempDir Path folder) {
        logbook = new Logbook(folder);
    }

    private List<String> warningsForEfforts(IntToDoubleFunction effort) {
        logbook.read(
                Logbook.table("lon,lat,year,kg,hours", 500, i -> "1,1,2001,1," + effort.applyAsDouble(i)),
                "time = 'year' | effort = 'hours'");
        return logbook.notes.warnings();
    }

    @ParameterizedTest
    @ValueSource(doubles = {60, 100, 1000, 1 / 60.0, 0.001})
    void effortsInAnotherUnitAreListed(double times) {
        assertThat(warningsForEfforts(i -> (1 + i % 5) * (i >= 10 && i < 13 ? times : 1)))
                .singleElement()
                .asString()
                .contains("(line 12)", "(line 13)", "(line 14)", "another unit")
                .doesNotContain("(line 15)", "more.");
    }

    @Test
    void effortsThatAreMerelySpreadWideAreNot() {
        assertThat(warningsForEfforts(i -> Math.exp(1.5 * Normal.STANDARD.quantile((i + 0.5) / 500))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Vessel_ID, 1", "hull, 1", "factor(hull), 0", "(1 | hull), 0", "vessel_length, 0"})
    void vesselNumbersAsACovariateSuggestFactor(String term, int warnings) {
        logbook.read(
                Logbook.table(
                        "lon,lat,year,kg,Vessel_ID,hull,vessel_length",
                        4,
                        i -> "1,1,2001,1" + ("," + (20 + i)).repeat(3)),
                "time = 'year' | vessel = 'hull' | [model] | formula = '" + term.replace(" | ", "|") + "'");
        assertThat(logbook.notes.warnings())
                .hasSize(warnings)
                .allMatch(warning -> warning.contains("factor(" + term + ")"));
    }

    @Test
    void positionsOnALatticeSuggestSquares() {
        String csv = Logbook.table("lon,lat,year,kg", 6, i -> (5 * i - 10) + ",-15,2001,1");
        logbook.read(csv, "time = 'year' | square = { degrees = 5, corner = 'sw' }");
        logbook.read(csv + "0.3,1,2001,1\n", "time = 'year'");
        assertThat(logbook.notes.warnings()).isEmpty();
        logbook.read(csv, "time = 'year'");
        assertThat(logbook.notes.warnings()).singleElement().asString().contains("square = { degrees = 5,");
    }

    @Test
    void withheldRowsAreMissingAndNotZeroCatches() {
        Records records = logbook.read(
                "lon,lat,year,hours,kg\n1,1,2001,0,0\n1,1,2001,0,3\n1,1,2001,2,0\n",
                "time = 'year' | effort = 'hours'");
        assertThat(records.catches().effort()).containsExactly(2);
        assertThat(logbook.dropped.counts())
                .extracting(DroppedRecords.Count::reason)
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("withheld"),
                        reason -> assertThat(reason).startsWith("the effort is"));
    }
}
