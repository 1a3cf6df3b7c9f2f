package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.search.ModelChoice;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.domain.Study;

/** How the model was chosen, where the user left that to CatchGrid. */
final class ChoiceSection {
    /** The charts have this many colours. */
    private static final int MOST_LINES = 7;

    private ChoiceSection() {}

    static List<ReportBlock> blocks(ModelChoice choice, AxisLabels labels) {
        List<ReportBlock> blocks = new ArrayList<>();
        if (!choice.reasons().isEmpty()) {
            blocks.add(new ReportBlock.Paragraph(
                    "You gave no formula, so the model was built from what the records can show."));
            blocks.add(new ReportBlock.Bullets(
                    Stream.concat(choice.reasons().stream(), ceiling(choice.study(), labels).stream())
                            .toList()));
        }
        if (choice.rivals().size() > 1) {
            choice.account().forEach(sentences -> blocks.add(new ReportBlock.Paragraph(sentences)));
            blocks.add(table(choice.rivals()));
            blocks.add(new ReportBlock.Picture(chart(choice.rivals(), labels)));
        }
        if (!blocks.isEmpty()) {
            blocks.add(0, new ReportBlock.Heading("How the model was chosen"));
        }
        return blocks;
    }

    private static Optional<String> ceiling(Study study, AxisLabels labels) {
        return study.analysis()
                .find(IndexKeys.CEILING)
                .map(ceiling -> "No prediction is above " + Numbers.format(ceiling, 3) + " (" + labels.unit()
                        + "), unless a record nearby had more. That keeps ground of which little"
                        + " is known from driving the index.");
    }

    private static ReportBlock table(List<ModelChoice.Rival> rivals) {
        double chosen = rivals.stream()
                .filter(ModelChoice.Rival::chosen)
                .findFirst()
                .orElseThrow()
                .score();
        return new ReportBlock.Tabulation(
                "The models that were tried, by quick fits. The log score says how well a model predicts"
                        + " each set from all the others; above zero is better than the chosen model."
                        + " A model should expect about the total catch that the records hold.",
                List.of("Model", "Log score, less the chosen model's", "Expected over observed catch", "Chosen"),
                rivals.stream()
                        .map(rival -> List.of(
                                rival.label(),
                                Numbers.format(Math.rint(rival.score() - chosen)),
                                String.format(Locale.ROOT, "%.2f", rival.catchRatio()),
                                rival.chosen() ? "yes" : ""))
                        .toList());
    }

    private static Figure chart(List<ModelChoice.Rival> rivals, AxisLabels labels) {
        // The rivals are compared on the steps that have records.
        TimeAxis time = new AxisLabels(labels.study().withSteps(List.of())).time();
        List<ModelChoice.Rival> shown = rivals.stream()
                .sorted(Comparator.comparing(rival -> !rival.chosen()))
                .limit(MOST_LINES)
                .toList();
        Function<Function<Index, List<Index.Value>>, List<Series>> lines = values -> shown.stream()
                .map(rival -> SharedSeries.line(
                        rival.label() + (rival.chosen() ? " (chosen)" : ""),
                        time.positions(),
                        values.apply(rival.index())))
                .toList();
        return new Figure(
                "rival_models",
                "The rival models' indices",
                "The index under each model that was tried, from its quick fit."
                        + " Where the lines differ, that is uncertainty which the chosen model's intervals do not"
                        + " show.",
                List.of(
                        new Panel.Plot("Level", time.axis(), Axis.fromZero(labels.cpue()), lines.apply(Index::values)),
                        new Panel.Plot(
                                "Trend",
                                time.axis(),
                                Axis.fromZero("Relative to the mean"),
                                lines.apply(Index::relative))));
    }
}
