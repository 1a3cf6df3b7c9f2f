package org.catchgrid.tools.present.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
    private static List<String> labels(AxisRange extent, double length) {
        return Ticks.of(extent, length, true).ticks().stream()
                .map(Ticks.Tick::label)
                .toList();
    }

    private static AxisRange over(Axis axis, double... x) {
        return AxisRange.across(new Panel.Plot("", axis, Axis.of(""), List.of(new Series("", Series.Mark.LINE, x, x))));
    }

    @Test
    void ticksAreRoundAndYearsAreWhole() {
        assertThat(labels(over(Axis.of(""), 2001, 2002), 600)).containsExactly("2001", "2002");
        assertThat(labels(over(Axis.of(""), 2001), 600)).containsExactly("2000", "2001", "2002");
        assertThat(labels(over(Axis.of(""), 1969, 2013), 300)).containsExactly("1970", "1980", "1990", "2000", "2010");
        assertThat(labels(over(Axis.of(""), -0.13, 0.31), 300)).containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
        assertThat(labels(over(Axis.fromZero(""), 3e8, 4.1e8), 300)).containsExactly("0", "1e8", "2e8", "3e8", "4e8");
        assertThat(labels(over(Axis.log(""), 0, 0.08, 120), 300)).containsExactly("0.1", "1", "10", "100");
    }

    @Test
    void longitudesRunThrough180() {
        assertThat(labels(new AxisRange(Axis.of(""), AxisRange.Marking.LONGITUDE, 155, 205), 400))
                .containsExactly("160°E", "170°E", "180°", "170°W", "160°W");
    }

    @ParameterizedTest
    @CsvSource({"3,600", "45,600", "200,600", "45,90"})
    void categoryLabelsNeverTouch(int count, double length) {
        List<String> names =
                IntStream.range(0, count).mapToObj(i -> "Vessel " + i).toList();
        Ticks ticks = Ticks.of(over(Axis.of("", names)), length, true);
        double gap =
                length * (ticks.ticks().get(1).share() - ticks.ticks().get(0).share());
        assertThat(ticks.slanted() ? gap * Math.sqrt(0.5) : gap)
                .isGreaterThan(ticks.slanted() ? ChartStyle.TICK.size() : ticks.widest());
    }

    @Test
    void panelsShareAnExtentUnlessItWouldFlattenThem() {
        Axis axis = Axis.of("x");
        assertThat(Set.copyOf(AxisRange.shared(List.of(over(axis, 0, 10), over(axis, 3, 14)))))
                .hasSize(1);
        assertThat(Set.copyOf(AxisRange.shared(List.of(over(axis, 0, 10), over(axis, 3, 3.1)))))
                .hasSize(2);
    }
}
