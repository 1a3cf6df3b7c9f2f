package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.catchgrid.tools.base.table.NumberColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Codes for missing values, stray positions, proportions, and an effort that is a constant. */
class MissingCodesTest {
    private static final String KEYS = "time = 'year' | [model] | formula = 'year + z'";

    @TempDir
    Path folder;

    /** The records on line 8 and after take the given cells. */
    private static String sets(int odd, String position, String z) {
        return Logbook.table(
                "year,lon,lat,z,kg",
                40,
                i -> (2001 + i % 2) + ","
                        + (i == 6 && !position.isEmpty() ? position : (3.01 + i / 32.0) + "," + (55.01 + i % 7 / 8.0))
                        + "," + (i >= 6 && i < 6 + odd ? z : "" + (20 + 7 * i)) + "," + i);
    }

    @ParameterizedTest
    @CsvSource({"1, -9", "1, -99", "2, -999", "1, 999", "1, 9999", "1, -1", "1, -9.9"})
    void aCodeIsAWarningUntilItIsDeclared(int rows, String code) {
        Logbook silent = new Logbook(folder);
        Logbook declared = new Logbook(folder);
        Logbook real = new Logbook(folder);
        String csv = sets(rows, "", code);
        silent.read(csv, KEYS);

        assertThat(silent.notes.warnings()).singleElement().asString().contains("z is " + code, "line 8", "missing_in");
        assertThat(declared.read(csv, "missing = [" + code + "] | " + KEYS).size())
                .isEqualTo(40 - rows);
        assertThat(real.read(csv, "missing_in = { z = [] } | " + KEYS).size()).isEqualTo(40);
        assertThat(real.notes.warnings()).isEmpty();
    }

    @Test
    void aCodeAmongTheOtherValuesIsSuspectOnlyIfItIsFarTooCommon() {
        Logbook once = new Logbook(folder);
        Logbook often = new Logbook(folder);
        once.read(sets(1, "", "99"), KEYS);
        often.read(sets(9, "", "99"), KEYS);

        assertThat(once.notes.warnings()).isEmpty();
        assertThat(often.notes.warnings()).singleElement().asString().contains("z is 99 in 9 rows");
    }

    @Test
    void aDepthOfTheOtherSignIsAWarning() {
        Logbook log = new Logbook(folder);
        log.bench.raster("depth.tif", (x, y) -> 100);
        log.read(sets(1, "", "-120"), "time = 'year' | [habitat] | depth = { raster = 'depth.tif', column = 'z' }");

        assertThat(log.notes.warnings()).singleElement().asString().contains("sign differs", "line 8");
    }

    @Test
    void aWordCanBeDeclaredAndItsColumnIsThenNumbers() {
        Records records = new Logbook(folder).read(sets(2, "", "UNK"), "missing_in = { z = 'UNK' } | " + KEYS);

        assertThat(records.covariates().column("z")).isInstanceOf(NumberColumn.class);
        assertThat(records.size()).isEqualTo(38);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-9,-9", "0,0", "-9,55.3", "3.2,0", "3.2,-55.3", "32.1,55.3"})
    void aStrayPositionIsDroppedAndNamed(String position) {
        Logbook log = new Logbook(folder);

        assertThat(log.read(sets(0, position, ""), KEYS).size()).isEqualTo(39);
        assertThat(log.notes.warnings())
                .singleElement()
                .asString()
                .contains("far from all the rest", "line 8 (" + position.replace(",", ", ") + ")");
    }

    @Test
    void aCodeThatLiesOnTheFishingGroundIsAPositionAndSoIsOneAcrossTheDateLine() {
        for (double middle : new double[] {0, -9, 180}) {
            String csv = Logbook.table(
                    "year,lon,lat,kg",
                    41,
                    i -> "2001," + Math.IEEEremainder(middle + (i - 20) / 16.0, 360) + ",55.3," + i);

            assertThat(new Logbook(folder).read(csv, "time = 'year'").size()).isEqualTo(41);
        }
    }

    @Test
    void aTowWhoseEndIsACodeStandsAtItsStart() {
        String csv = Logbook.table(
                "year,lon,lat,lon2,lat2,kg",
                20,
                i -> "2001," + (3.25 + i / 32.0) + ",55.1," + (i == 0 ? "-9,-9" : (3.25 + i / 32.0) + ",55.2") + ","
                        + i);
        Sites sites = new Logbook(folder)
                .read(csv, "time = 'year' | x = 'lon' | y = 'lat' | [prepare] | x_end = 'lon2' | y_end = 'lat2'")
                .sites();

        assertThat(List.of(sites.x()[0], sites.y()[0])).containsExactly(3.25, 55.1);
    }

    @Test
    void proportionsAreNotTakenForPresence() {
        String csv = "year,lon,lat,n,kg\n2001,3.1,55.1,4,0.25\n2001,3.2,55.1,10,0.3\n";
        Logbook unweighted = new Logbook(folder);
        unweighted.read(csv, "time = 'year' | [model] | family = 'bernoulli'");

        assertThat(unweighted.notes.warnings()).singleElement().asString().contains("may be proportions");
        assertThatThrownBy(() ->
                        new Logbook(folder).read(csv, "time = 'year' | weights = 'n' | [model] | family = 'bernoulli'"))
                .hasMessageContainingAll("proportions", "binomial", "trials = \"n\"");
        assertThatThrownBy(() -> new Logbook(folder).read(csv, "time = 'year' | trials = 'n'"))
                .hasMessageContaining("binomial needs counts");
    }

    @Test
    void aNumberAsTheEffortIsEveryRecords() {
        assertThat(new Logbook(folder)
                        .read(sets(0, "", ""), "effort = 0.01 | " + KEYS)
                        .catches()
                        .effort())
                .containsOnly(0.01);
        assertThatThrownBy(() -> new Logbook(folder).read(sets(0, "", ""), "effort = 0 | " + KEYS))
                .hasMessageContaining("effort: 0 is not above zero");
    }
}
