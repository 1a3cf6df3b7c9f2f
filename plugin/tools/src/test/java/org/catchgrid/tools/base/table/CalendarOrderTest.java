package org.catchgrid.tools.base.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarOrderTest {
    private static List<String> backwards(List<String> labels) {
        List<String> reversed = new ArrayList<>(labels);
        Collections.reverse(reversed);
        return reversed;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2011_Winter,2011_Spring,2011_Summer,2011_Fall,2012_Winter",
                "Spring 2011,Autumn 2011,Spring 2012",
                "Q4-2010,Q1-2011,Q2-2011",
                "2011Q4,2012Q1",
                "Q4-99,Q1-00",
                "99Q4,00Q1",
                "Jan,Feb,Mar,Apr,Sept,December",
                "Nov-99,Dec-99,Jan-00,Feb-00",
                "2011-3,2011-10,2011-12,2012-1",
                "12/2010,1/2011,10/2011",
                "2011-W2,2011-W10",
                "Week 2,Week 10",
                "Feb-Apr,May-Oct,Nov-Jan",
                "2nd half 2010,1st half 2011",
                "2010/11 Fall,2011/12 Summer,2011/12 Fall",
                "Fall 2010/11,Summer 2011/12",
                "Cycle 2003,Cycle 2005"
            })
    void labelsComeInTheOrderOfTime(String inOrder) {
        List<String> labels = List.of(inOrder.split(","));

        assertThat(CalendarOrder.of(backwards(labels), List.of(), () -> false, true)
                        .orElseThrow()
                        .labels())
                .isEqualTo(labels);
    }

    @ParameterizedTest
    @ValueSource(strings = {"V2,V10", "Mary,June", "2011_wet,2011_dry", "2004/05,2005/06", "Jan,Jan 2011"})
    void otherLabelsAreLeftAlone(String labels) {
        assertThat(CalendarOrder.of(List.of(labels.split(",")), List.of(), () -> false, false))
                .isEmpty();
    }

    @Test
    void theSouthernYearStartsInSummerAndGapsAreCounted() {
        List<String> labels = List.of("2011 summer", "2011 winter", "2012 winter");

        assertThat(CalendarOrder.of(backwards(labels), List.of(), () -> true, true))
                .contains(new CalendarOrder(labels, true, 1));
    }
}
