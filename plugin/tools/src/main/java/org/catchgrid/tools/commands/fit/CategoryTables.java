package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.report.CategoryResults;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.output.TextTable;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.TimeSteps;

/** The tables of a fit of several categories that stand beside the categories' own folders. */
final class CategoryTables {
    private CategoryTables() {}

    static void write(Path folder, CategoryResults findings) throws IOException {
        FitTables.writeIndices(folder, findings.sum(), findings.levels(), findings.study());
        FitTables.writeParameters(folder, findings.estimates());
    }

    /** Lays the categories' indices beside their sum, for a fixed-width font. */
    static List<String> headline(CategoryResults findings, Notes notes) {
        Study study = findings.study();
        TimeSteps times = study.records().times();
        List<Index> means = Stream.concat(
                        findings.each().stream().map(own -> own.forecast().index(Indices.MEAN)),
                        findings.sum().stream().filter(index -> index.name().equals(Indices.MEAN)))
                .toList();
        List<String> lines = new ArrayList<>(List.of(
                findings.names().size() + " categories, fitted "
                        + (findings.joint().isPresent() ? "together" : "apart") + ", on "
                        + Numbers.format(study.domain().ground().totalKm2(), 4) + " km²; the mean index of each",
                Verdict.of(findings.converged(), notes).sentences(),
                ""));
        lines.addAll(TextTable.lines(
                Stream.of(List.of("time"), findings.names(), List.of("sum"))
                        .flatMap(List::stream)
                        .toList(),
                IntStream.range(0, times.size())
                        .mapToObj(t -> Stream.concat(
                                        Stream.of(times.marked(t)),
                                        means.stream()
                                                .map(index -> Numbers.format(
                                                        index.values().get(t).estimate(), 3)))
                                .toList())
                        .toList()));
        return lines;
    }
}
