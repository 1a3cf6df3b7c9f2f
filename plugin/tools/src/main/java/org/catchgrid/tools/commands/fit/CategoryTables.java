package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.report.CategoryResults;
import org.catchgrid.tools.results.index.Composition;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.TextTable;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.StepStatus;
import org.catchgrid.tools.study.records.TimeSteps;

/** The tables of a fit of several categories that stand beside the categories' own folders. */
final class CategoryTables {
    private CategoryTables() {}

    static void write(Path folder, CategoryResults findings) throws IOException {
        FitTables.writeIndices(folder, findings.sum(), findings.levels(), findings.study());
        FitTables.writeParameters(folder, findings.estimates());
        writeComposition(folder, findings);
        List<String> names = findings.names();
        CsvOutput.write(
                folder.resolve("category_correlations.csv"),
                List.of("of", "category", "with", "estimate", "lower", "upper"),
                findings.correlations().stream()
                        .flatMap(own -> IntStream.range(0, own.categories().length)
                                .boxed()
                                .flatMap(a -> IntStream.range(a + 1, own.categories().length)
                                        .mapToObj(b -> row(
                                                List.of(
                                                        own.of(),
                                                        names.get(own.categories()[a]),
                                                        names.get(own.categories()[b])),
                                                own.values().get(a).get(b))))));
        if (!findings.factors().isEmpty()) {
            CsvOutput.write(
                    folder.resolve("loadings.csv"),
                    List.of("field", "factor", "category", "estimate", "lower", "upper"),
                    findings.factors().stream()
                            .flatMap(own -> IntStream.range(0, own.maps().size())
                                    .boxed()
                                    .flatMap(j -> IntStream.range(
                                                    0, own.loadings().size())
                                            .mapToObj(c -> row(
                                                    List.of(
                                                            own.field().title(),
                                                            Integer.toString(j + 1),
                                                            names.get(
                                                                    own.field().categories()[c])),
                                                    own.loadings().get(c).get(j))))));
        }
    }

    private static List<String> row(List<String> labels, Summary summary) {
        return CsvOutput.row(labels, summary.mean(), summary.lower(), summary.upper());
    }

    private static void writeComposition(Path folder, CategoryResults findings) throws IOException {
        TimeSteps times = findings.study().records().times();
        Composition composition = findings.composition();
        CsvOutput.write(
                folder.resolve(Composition.FILE),
                List.of("time", "category", "share", "lower", "upper", "sample_size", StepStatus.COLUMN),
                IntStream.range(0, times.size())
                        .boxed()
                        .flatMap(t -> IntStream.range(0, findings.names().size())
                                .mapToObj(c -> {
                                    Index.Value share =
                                            composition.shares().get(c).get(t);
                                    return CsvOutput.plus(
                                            CsvOutput.row(
                                                    List.of(
                                                            times.labels().get(t),
                                                            findings.names().get(c)),
                                                    share.estimate(),
                                                    share.lower(),
                                                    share.upper(),
                                                    composition.sampleSizes()[t]),
                                            times.status(t).word());
                                })));
    }

    /** Lays the categories' indices beside their sum, for a fixed-width font. */
    static List<String> headline(CategoryResults findings, Notes notes) {
        Study study = findings.study();
        TimeSteps times = study.records().times();
        List<Index> means = Stream.concat(
                        findings.each().stream().map(own -> own.forecast().index(Indices.MEAN)),
                        Stream.of(findings.meanOfSum()))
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
