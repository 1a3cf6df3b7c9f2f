package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.catchgrid.tools.base.table.Levels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeOrderTest {
    @TempDir
    Path folder;

    private static String sets(String... steps) {
        return Logbook.table(
                "t,month,lon,lat,kg",
                12,
                i -> steps[i % steps.length] + ","
                        + List.of("Apr", "Jan", "Feb").get(i % 3) + "," + (3.1 + i / 8.0) + ",55.2," + i);
    }

    @Test
    void seasonsAndMonthsAreInTheOrderOfTheYearAndTheUserIsToldOfTheDoubt() {
        Logbook log = new Logbook(folder);
        Records records = log.read(
                sets("2011_Fall", "2011_Winter", "2011_Spring"), "time = 't' | [model] | formula = 't + month'");

        assertThat(records.times().labels()).containsExactly("2011_Winter", "2011_Spring", "2011_Fall");
        assertThat(records.select(new int[] {0, 1}).timeOfRecord()).containsExactly(1, 0);
        assertThat(Levels.of(records.covariates().column("month")).labels()).containsExactly("Jan", "Feb", "Apr");
        assertThat(log.notes.warnings())
                .singleElement()
                .asString()
                .contains("2011_Winter, 2011_Spring, 2011_Fall", "time_order");
    }

    @Test
    void unknownSeasonsAreAWarningUntilTheirOrderIsGiven() {
        String csv = sets("2011_wet", "2011_dry", "2012_wet");
        Logbook silent = new Logbook(folder);
        Logbook told = new Logbook(folder);
        silent.read(csv, "time = 't'");

        assertThat(silent.notes.warnings()).singleElement().asString().contains("2011_dry, 2011_wet, 2012_wet");
        assertThat(told.read(csv, "time = 't' | time_order = ['wet', 'dry']")
                        .times()
                        .labels())
                .containsExactly("2011_wet", "2011_dry", "2012_wet");
        assertThat(told.notes.warnings()).isEmpty();
        assertThatThrownBy(() -> new Logbook(folder).read(csv, "time = 't' | time_order = ['wet', 'cold']"))
                .hasMessageContaining("time_order: This does not place");
    }
}
