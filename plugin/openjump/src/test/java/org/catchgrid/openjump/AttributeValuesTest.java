package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

class AttributeValuesTest {
    @Test
    void aDateKeepsItsLocalDayInEveryZone() {
        TimeZone original = TimeZone.getDefault();
        try {
            for (String zone : List.of("Pacific/Auckland", "America/Vancouver", "Europe/Lisbon")) {
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                for (int year : new int[] {1880, 2004}) {
                    Date midnight = new GregorianCalendar(year, Calendar.JANUARY, 1).getTime();

                    assertThat(new AttributeValues().convert(midnight)).as(zone).isEqualTo(year + "-01-01");
                }
            }
        } finally {
            TimeZone.setDefault(original);
        }
    }

    @Test
    void everythingElseIsANumberTextOrBlank() {
        assertThat(Arrays.<Object>asList(7L, 0.5, "cod", true, " ", Double.NaN, null))
                .map(value -> new AttributeValues().convert(value))
                .containsExactly(7L, 0.5, "cod", "true", null, null, null);
    }
}
