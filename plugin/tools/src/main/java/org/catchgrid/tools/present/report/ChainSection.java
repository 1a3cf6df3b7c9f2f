package org.catchgrid.tools.present.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.catchgrid.engine.check.Convergence;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;

/** How well Markov chains have mixed. */
final class ChainSection {
    private static final int SHOWN = 9;
    private static final int POINTS_A_CHAIN = 250;

    private ChainSection() {}

    /** Returns the quantities that mixed worst; nothing if the draws are not chains. */
    static List<ReportBlock> blocks(List<Trace> traces, int chains) {
        if (chains == 1) {
            return List.of();
        }
        record Judged(Trace trace, Convergence mixing) {}
        List<Judged> worst = traces.stream()
                .map(trace -> new Judged(trace, trace.convergence(chains)))
                .filter(judged -> !Double.isNaN(judged.mixing().rhat()))
                .sorted(Comparator.comparingDouble(judged -> -judged.mixing().rhat()))
                .limit(SHOWN)
                .toList();
        return List.of(
                new ReportBlock.Picture(new Figure(
                        "traces",
                        "Traces of the chains",
                        "The quantities with the highest R-hat."
                                + " The chains should cover each other like a flat, fuzzy band."
                                + " One that drifts or stays apart has not converged.",
                        worst.stream()
                                .map(judged -> panel(judged.trace(), chains))
                                .toList())),
                new ReportBlock.Tabulation(
                        "The same quantities. R-hat should be under 1.01, and the effective sizes over 400."
                                + " The rest are in convergence.csv.",
                        List.of("Quantity", "R-hat", "Bulk size", "Tail size"),
                        worst.stream()
                                .map(judged -> List.of(
                                        judged.trace().name(),
                                        String.format(
                                                Locale.ROOT,
                                                "%.3f",
                                                judged.mixing().rhat()),
                                        Numbers.format(Math.rint(judged.mixing().bulkSize())),
                                        Numbers.format(Math.rint(judged.mixing().tailSize()))))
                                .toList()));
    }

    private static Panel panel(Trace trace, int chains) {
        int length = trace.draws().length / chains;
        int[] shown = SharedSeries.spaced(length, POINTS_A_CHAIN);
        return new Panel.Plot(
                trace.name(),
                Axis.of("Kept draw"),
                Axis.of("Value (its own unit)"),
                IntStream.range(0, chains)
                        .mapToObj(chain -> new Series(
                                "chain " + (chain + 1),
                                Series.Mark.LINE,
                                Arrays.stream(shown).mapToDouble(i -> i + 1).toArray(),
                                Arrays.stream(shown)
                                        .mapToDouble(i -> trace.draws()[chain * length + i])
                                        .toArray()))
                        .toList());
    }
}
