package org.catchgrid.tools.present.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.draw.Scene;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ScreenPlot;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.records.StepStatus;

/**
 * A quantity through time, with its intervals. Each array has an entry for each time.
 *
 * @param beside values to compare it with, drawn as dots; empty for none
 */
public record Timeline(
        List<String> times,
        List<StepStatus> statuses,
        double[] estimate,
        double[] lower,
        double[] upper,
        double[] beside,
        IntervalLevel level) {
    /** Returns a fit's main index, with the nominal one beside it. */
    public static Timeline ofIndex(FitIndices indices) {
        Table mean = indices.rows(Indices.MEAN);
        return new Timeline(
                IntStream.range(0, mean.size())
                        .mapToObj(mean.column("time")::text)
                        .toList(),
                FitIndices.statuses(mean),
                mean.numbers("estimate"),
                mean.numbers("lower"),
                mean.numbers("upper"),
                indices.rows("nominal").numbers("estimate"),
                indices.level());
    }

    /** Describes the value and its interval at a time; empty if that is not one of the times. */
    public String describe(String time) {
        int t = times.indexOf(time);
        return t < 0
                ? ""
                : time + statuses.get(t).suffix() + ": " + Numbers.format(estimate[t], 3) + " (" + level.percent()
                        + ": " + Numbers.format(lower[t], 3) + " to " + Numbers.format(upper[t], 3) + ")";
    }

    /** Returns the values as rows with tabs between them, which a spreadsheet takes from the clipboard. */
    public String table() {
        return IntStream.range(0, times.size())
                .mapToObj(t -> times.get(t) + "\t" + Numbers.format(estimate[t], 6) + "\t" + Numbers.format(lower[t], 6)
                        + "\t" + Numbers.format(upper[t], 6) + "\t"
                        + statuses.get(t).word() + "\n")
                .collect(Collectors.joining("", "time\testimate\tlower\tupper\tstatus\n", ""));
    }

    /** Draws the chart at a size in pixels. If {@code marked} is one of the times, a vertical guide line marks it. */
    public Scene draw(String title, String marked, double width, double height) {
        TimeAxis time = TimeAxis.of("", times).marking(statuses);
        double[] x = time.positions();
        List<Series> series =
                new ArrayList<>(List.of(new Series("value", Series.Mark.LINE, x, estimate, lower, upper)));
        if (beside.length == x.length) {
            series.add(new Series("beside", Series.Mark.POINTS, x, beside));
        }
        int t = times.indexOf(marked);
        if (t >= 0) {
            series.add(Series.guide(x[t], 0, x[t], upper[t]));
        }
        return ScreenPlot.of(new Panel.Plot(title, time.axis(), Axis.fromZero(""), series), width, height);
    }
}
