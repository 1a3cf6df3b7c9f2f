package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.catchgrid.tools.base.input.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiltersTest {
    private static final String TRIPS = "time = 'year' | vessel = 'boat' | trip = 'trip' | ";

    private Logbook logbook;

    @BeforeEach
    void open(@TempDir Path folder) {
        logbook = new Logbook(folder);
    }

    @Test
    void aRangeKeepsBothItsLimits() {
        Records records = logbook.read(
                "lon,lat,year,floats,kg\n1,1,2001,2,1\n1,1,2001,3,2\n1,1,2001,30,3\n"
                        + "1,1,2001,31,4\n1,1,2001,,5\n1,1,2001,9,6\n",
                "time = 'year' | [prepare] | ranges = { floats = [3, 30], kg = { max = 5 } }");
        assertThat(records.catches().amount()).containsExactly(2, 3);
        assertThat(logbook.dropped.counts())
                .extracting(DroppedRecords.Count::reason)
                .containsExactly("floats is blank", "floats is outside 3 to 30", "kg is above 5");
        logbook.dropped.report(2, logbook.notes);
        assertThat(logbook.notes.warnings()).isEmpty();
    }

    /** Boat a's trip 1 reports in 4 of its 5 sets that fished, and boat b's trip 1 in 1 of 3. */
    @Test
    void aReportingRateCountsEverySetOfTheTripThatFished() {
        Records records = logbook.read(
                """
                lon,lat,year,month,boat,trip,hooks,kg,other
                1,1,2001,1,a,1,1,0,0
                1,1,2001,2,a,1,1,lost,1
                1,1,2001,2,a,1,1,2,
                ,,2001,1,a,1,1,3,0
                1,1,2001,1,a,1,1,0,4
                1,1,2001,1,a,1,0,0,0
                1,1,2001,1,b,1,1,9,0
                1,1,2001,2,b,1,1,0,0
                1,1,2001,2,b,1,1,0,0
                """,
                TRIPS
                        + "effort = 'hooks' | where = 'month == 1' | [prepare] | reported = ['kg', 'other'] |"
                        + " reporting_rate = 0.8");
        assertThat(Logbook.texts(records, "boat")).containsExactly("a", "a");
    }

    /** Sharks are in 9 of 10 trusted sets in the south and 4 of 10 in the north, and every later trip records 4. */
    @Test
    void reliabilityAllowsForWhereATripFished() {
        Records records = logbook.read(
                Logbook.table("lon,lat,year,boat,trip,kg", 440, i -> {
                    int trip = i / 10;
                    boolean north = trip % 2 == 1;
                    int withSharks = trip >= 40 || north ? 4 : 9;
                    return "1.5," + (north ? 41.5 : 1.5) + "," + (trip < 40 ? 2001 : 2002) + ",a," + trip + ","
                            + (i % 10 < withSharks ? 1 : 0);
                }),
                TRIPS + "[prepare] | reported = 'kg' | trusted = 'year == 2001'");
        StepResults findings = logbook.dropped.ledgers().get(0).findings();
        assertThat(findings.expectations().orElseThrow().candidates().get(0).formula())
                .isEqualTo("latitude");
        assertThat(findings.reliability().orElseThrow().trips().subList(40, 42).stream()
                        .mapToDouble(TripScores.Trip::score)
                        .toArray())
                .containsExactly(new double[] {4 / 9.0, 1}, within(0.004));
        assertThat(records.size()).isEqualTo(420);
        assertThat(Arrays.copyOfRange(records.sites().y(), 400, 420)).containsOnly(41.5);
    }

    @Test
    void aCoreVesselKeepsAllItsYears() {
        List<String> sets = List.of(
                "a,2001,1",
                "a,2001,2",
                "a,2002,3",
                "a,2002,4",
                "a,2003,5",
                "b,2001,1",
                "b,2001,2",
                "b,2002,2",
                "b,2002,3",
                "b,2002,3",
                "c,2001,1",
                "c,2001,2",
                ",2001,1");
        Records records = logbook.read(
                Logbook.table("lon,lat,kg,boat,year,trip", sets.size(), i -> "1,1,1," + sets.get(i)),
                TRIPS + "[prepare] | core_years = 2 | core_trips = 2");
        assertThat(Logbook.texts(records, "boat")).containsExactly("a", "a", "a", "a", "a");
        assertThat(logbook.dropped.ledgers().get(0).tallies())
                .extracting(tally -> tally.trips().orElseThrow())
                .containsExactly(10, 10, 5);
    }

    @Test
    void aSquareIsThinByWhatIsLeftInItWhicheverWayLongitudesRun() {
        Records records = logbook.read(
                "lon,lat,year,kg\n-179,1,2001,1\n184,4,2001,2\n179,1,2001,3\n178,1,2001,-4\n",
                "time = 'year' | [prepare] | thin_squares = 2 | square_degrees = 5");
        assertThat(records.catches().amount()).containsExactly(1, 2);
    }

    @Test
    void poolingAddsCatchEffortAndSets() {
        Records pools = logbook.read(
                """
                lon,lat,year,gear,boat,hooks,kg
                0,1,2002,a,p,10,5
                0,1,2001,b,p,20,0
                0,1,2001,a,p,10,2
                0,3,2001,a,q,30,0
                0,1,2001,a,p,10,4
                0,6,2001,a,q,10,1
                """,
                "time = 'year' | effort = 'hooks' | vessel = 'boat' | [prepare] | pool = ['year', 'square', 'gear']"
                        + " | square_degrees = 5");
        assertThat(pools.catches().amount()).containsExactly(6, 1, 0, 5);
        assertThat(pools.catches().effort()).containsExactly(50, 10, 20, 10);
        assertThat(pools.catches().trials()).containsExactly(3, 1, 1, 1);
        assertThat(pools.catches().successes()).containsExactly(2, 1, 0, 1);
        assertThat(pools.sites().y()).containsExactly(2.2, 6, 1, 1);
        assertThat(Logbook.texts(pools, "boat")).containsExactly("", "q", "p", "p");

        logbook.dropped.drop(pools.covariates(), new int[] {0, 1, 2, 3}, pool -> pool == 0, "the position is on land");
        assertThat(logbook.dropped.ledgers().get(0).rejected(step -> true)).containsExactly(2, 3, 4);
    }

    @Test
    void tripNumbersThatComeRoundEachYearAreAWarning() {
        logbook.read(Logbook.table("lon,lat,boat,trip,kg,year", 3, i -> "1,1,a,1,1," + (2001 + i)), TRIPS);
        assertThat(logbook.notes.warnings()).singleElement().asString().contains("3 time steps", "add the year");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "reporting_rate = 0.8; [prepare] reported: This must be given, since reporting_rate is",
                "reporting_rate = 80; '80' is not a share",
                "reported = 'gear' | reporting_rate = 0.8; gear is 'x', which is not a number",
                "reported = 'kg' | trusted = 'year < 1990'; [prepare] trusted: No trip that is left",
                "suspect = 'year > 1990'; [prepare] trusted: This must be given",
                "ranges = { kg = [9, 1] }; Swap them",
                "ranges = { kg = [1, inf] }; write { min = 3 }",
                "ranges = { kg = [100, 200] }; No record is left to fit. Dropped 2 records because kg is outside",
                "seasons = 'Nov-Feb, Feb-Oct'; Feb is in both Nov-Feb and Feb-Oct",
                "fishing_year = 'Avril'; is not a month",
                "fishing_year = 4; [prepare] fishing_year: sets.csv has no column 'month'",
                "thin_squares = 5; [prepare] square_degrees: Pooling and thin_squares need squares",
                "fill_depth = true; There is no depth raster",
                "clusters = 2 | cluster_species = 'kg'; only 1 different compositions",
                "clusters = 2 | cluster_species = 'kg' | ranges = { cluster = [1, 2] }; The clusters are found after",
                "pool = [] | square_degrees = 5; The list is empty",
                "pool = 'year' | square_degrees = 5 | [model] | formula = 'gear'; The model uses gear, which differs"
            })
    void refuses(String keys, String message) {
        assertThatThrownBy(() -> logbook.read(
                        "lon,lat,year,boat,trip,gear,kg\n1,1,2001,a,1,x,1\n1,1,2001,a,1,y,2\n",
                        TRIPS + "[prepare] | " + keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
