package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables whose rows are parts of sets: what is detected, and what the keys make of them. */
class SetAssemblyTest {
    private static final String SPECIES = """
        haul,year,lon,lat,hours,species,sex,n,kg
        1,2001,3.1,55.1,2,sole,F,2,4
        1,2001,3.1,55.1,2,dab,F,1,100
        2,2001,3.2,55.2,1,dab,M,1,200
        1,2001,,,,sole,M,3,1.5
        3,2002,3.3,55.3,3,sole,F,1,7
        """;
    private static final String SOLE =
            "time = 'year' | effort = 'hours' | [prepare] | set = 'haul' | catch_where = \"species == 'sole'\"";

    @TempDir
    Path folder;

    private List<String> warnings(String csv, String keys) {
        Logbook log = new Logbook(folder);
        log.read(csv, "time = 'year' | effort = 'hours' | " + keys);
        return log.notes.warnings();
    }

    /** Each haul has a position of its own. */
    private static String haul(int number, double hours) {
        return (2001 + number % 2) + "," + (3.01 + number / 16.0) + ",55.2," + hours;
    }

    @Test
    void rowsAreSummedAndSetsWithoutTheSpeciesAreZeros() {
        Records records = new Logbook(folder).read(SPECIES, SOLE);

        assertThat(records.catches().amount()).containsExactly(5.5, 0, 7);
        assertThat(records.catches().effort()).containsExactly(2, 1, 3);
    }

    @Test
    void aDerivedCatchIsWorkedOutBeforeItIsSummed() {
        assertThat(new Logbook(folder)
                        .read(SPECIES, SOLE + " | [columns] | kg = 'n * kg'")
                        .catches()
                        .amount())
                .containsExactly(2 * 4 + 3 * 1.5, 0, 7);
    }

    @Test
    void aBlankOrNegativeRowDoesNotHideInASum() {
        assertThat(new Logbook(folder)
                        .read(SPECIES.replace("3,1.5", "3,-1"), SOLE)
                        .catches()
                        .amount())
                .containsExactly(0, 7);
        assertThatThrownBy(() -> new Logbook(folder).read(SPECIES.replace("3,1.5", "3,"), SOLE))
                .hasMessageContaining("blank_catch");
    }

    @Test
    void aColumnThatDiffersWithinASetCannotBeUsed() {
        assertThatThrownBy(() -> new Logbook(folder).read(SPECIES, "where = \"sex == 'F'\" | " + SOLE))
                .hasMessageContainingAll("sex differs", "line 2 and 5", "catch_where");
        assertThatThrownBy(() -> new Logbook(folder).read(SPECIES.replace("3,2002", "2,2002"), SOLE))
                .hasMessageContaining("different sets, add");
    }

    @Test
    void aTableOfHaulsAddsThoseThatCaughtNothing() {
        Logbook log = new Logbook(folder);
        log.bench.write("hauls.csv", Logbook.table("haul,year,lon,lat,hours", 4, i -> "00" + i + "," + haul(i, i + 1)));
        Records records = log.read(
                "haul,species,kg\n3,sole,2\n1,sole,5\n1,sole,1\n2,dab,9\n8,sole,4\n", SOLE + " | hauls = 'hauls.csv'");

        assertThat(records.catches().amount()).containsExactly(0, 6, 0, 2);
        assertThat(records.catches().effort()).containsExactly(1, 2, 3, 4);
        assertThat(log.notes.warnings()).singleElement().asString().contains("do not match a haul", "line 6");
    }

    @Test
    void aFurtherLayerHasItsOwnHaulsAndItsFaultsNameIt() {
        Logbook log = new Logbook(folder);
        log.bench.write("hauls.csv", Logbook.table("id,year,lon,lat,hours", 2, i -> i + "," + haul(i, 1)));
        log.bench.write("survey.csv", "id,kg\n1,3\n1,5\n");
        String keys = SOLE + " | [sources.survey] | source = 'survey.csv' | hauls = 'hauls.csv' | set = ";

        assertThat(log.read(SPECIES, keys + "'id'").catches().amount()).containsExactly(5.5, 0, 7, 0, 8);
        assertThatThrownBy(() -> new Logbook(folder).read(SPECIES, keys + "'tow'"))
                .hasMessageContaining("[sources]: survey: set: hauls.csv has no column 'tow'");
    }

    @ParameterizedTest
    @CsvSource({"sum, 6", "distinct, 4", "once, 2"})
    void copiesAreCountedAsTheUserSays(String combine, double first) {
        String csv = "haul,year,lon,lat,hours,crew,kg\n"
                + "1,2001,3.1,55.1,1,a,2\n1,2001,3.1,55.1,1,a,2\n1,2001,3.1,55.1,1,b,2\n";

        assertThat(new Logbook(folder)
                        .read(csv, "time = 'year' | [prepare] | set = 'haul' | combine = '" + combine + "'")
                        .catches()
                        .amount())
                .containsExactly(first);
        assertThat(warnings(csv, "[prepare] | set = 'haul'"))
                .singleElement()
                .asString()
                .contains("combine = \"distinct\"");
    }

    @ParameterizedTest
    @CsvSource({"sex, 0, false", "k, 0.25, false", "k, 0, false", "k, 0, true"})
    void rowsThatRepeatASetAreAWarning(String divider, double effortStep, boolean copies) {
        String csv = Logbook.table(
                "year,lon,lat,hours," + divider + ",kg",
                40,
                i -> haul(i % 30, 1 + effortStep * (i % 30)) + "," + i / 30 + "," + (copies ? i % 30 : i));

        assertThat(warnings(csv, ""))
                .singleElement()
                .asString()
                .startsWith("10 rows seem to repeat a set")
                .contains("line 32, which repeats line 2");
    }

    @Test
    void fixedStationsThatAreFishedAgainAreNoWarning() {
        String csv = Logbook.table(
                "year,lon,lat,hours,kg", 60, i -> (2001 + i / 30) + "," + (3.1 + i % 10 / 8.0) + ",55.2,1," + i);

        assertThat(warnings(csv, "")).isEmpty();
    }

    @Test
    void setsThatAConditionOnTheSpeciesTakesOutAreAWarning() {
        // Dab is in all 30 hauls and sole in the first 10. Half of the other 20 are in the year that is kept.
        String csv = Logbook.table(
                "year,lon,lat,hours,species,kg",
                40,
                i -> haul(i % 30, 1) + "," + (i < 30 ? "dab," : "sole,") + (i + 20));

        assertThat(warnings(csv, "where = \"species == 'sole' and year == 2001\""))
                .singleElement()
                .asString()
                .contains("10 sets are seen only in rows", "move species == \"sole\" to catch_where");
    }

    @Test
    void countsWithManyOnesAndNoZeroAreAWarning() {
        assertThat(warnings(Logbook.table("year,lon,lat,hours,kg", 30, i -> haul(i, 1) + "," + (1 + i % 4)), ""))
                .singleElement()
                .asString()
                .contains("many are 1", "hauls");
        assertThat(warnings(Logbook.table("year,lon,lat,hours,kg", 30, i -> haul(i, 1) + "," + i % 4), ""))
                .isEmpty();
    }
}
