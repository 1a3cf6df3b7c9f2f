package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catchgrid.engine.diagnose.Residuals;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;

/** Normal quantile plots of the residuals of each time step, and of each decade. */
record PeriodQuantiles(FitResults findings, int[] timeOf) {
    private static final int POINTS_A_STEP = 40;
    private static final int POINTS_A_DECADE = 120;
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:18|19|20)\\d\\d(?!\\d)");

    /** Lists the figures. One that would only repeat the plot of all the records is left out. */
    List<Figure> figures() {
        List<String> times = findings.study().records().times().labels();
        int[] observed = findings.study().records().times().observed();
        List<String> decadeOf = times.stream().map(PeriodQuantiles::decade).toList();
        List<String> decades =
                Arrays.stream(observed).mapToObj(decadeOf::get).distinct().toList();
        List<Residuals> parts = findings.checks().parts().stream()
                .map(FitDiagnostics.OfPart::residuals)
                .toList();
        List<Figure> figures = new ArrayList<>();
        if (observed.length > 1) {
            figures.add(new Figure(
                    "qq_by_time",
                    "Residuals against the normal, year by year",
                    "The quantile residuals" + ResidualSection.ofFirstResponse(findings)
                            + ", a panel for each time step. Points steeper than the dashed line mean a"
                            + " year that scatters more than the"
                            + " model allows, so that its interval is too narrow."
                            + " With few records, the ends stray by chance.",
                    Arrays.stream(Vectors.select(
                                    observed, SharedSeries.spaced(observed.length, ResidualSection.MOST_PANELS)))
                            .mapToObj(t -> panel(times.get(t), parts.get(0), step -> step == t, POINTS_A_STEP))
                            .toList()));
        }
        if (!decades.contains("") && decades.size() > 1) {
            figures.add(new Figure(
                    "qq_by_decade",
                    "Residuals against the normal, by decade",
                    "A slope or a tail that differs between decades means that the scatter of the"
                            + " catches has changed, as it may with"
                            + " the gear or the reporting. Each period can then be given its own variance.",
                    parts.stream()
                            .flatMap(part -> decades.stream()
                                    .map(decade -> panel(
                                            decade
                                                    + (parts.size() == 1
                                                            ? ""
                                                            : ": "
                                                                    + ResidualSection.title(findings, part)
                                                                            .toLowerCase(Locale.ROOT)),
                                            part,
                                            step -> decadeOf.get(step).equals(decade),
                                            POINTS_A_DECADE)))
                            .toList()));
        }
        return figures;
    }

    /** Names the decade of the first year in a time step's label; empty if it holds none. */
    private static String decade(String label) {
        return YEAR.matcher(label)
                .results()
                .findFirst()
                .map(year -> year.group().substring(0, 3) + "0s")
                .orElse("");
    }

    private Panel panel(String title, Residuals residuals, IntPredicate steps, int points) {

        double[] values = IntStream.range(0, residuals.records().length)
                .filter(row -> steps.test(timeOf[residuals.records()[row]]))
                .mapToDouble(row -> residuals.quantile()[row])
                .toArray();
        return SharedSeries.quantiles(title, ResidualSection.QUANTILE, values, 0, 1, points);
    }
}
