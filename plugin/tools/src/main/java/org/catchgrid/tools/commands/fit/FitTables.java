package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.present.report.FitResults;
import org.catchgrid.tools.present.report.IndexCorrelations;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.IndexLevel;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.ParameterEstimates;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.TextTable;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.StepStatus;
import org.catchgrid.tools.study.records.TimeSteps;

/** The tables of a fit. */
final class FitTables {
    private static final List<String> INDEX_COLUMNS = List.of(
            "index",
            "time",
            "estimate",
            "lower",
            "upper",
            "se_log",
            "relative",
            "relative_lower",
            "relative_upper",
            "relative_se_log",
            "cv",
            StepStatus.COLUMN,
            "difference_from_nominal");

    private FitTables() {}

    /** Writes {@code index.csv}, and {@code index_by.csv} if there are levels. */
    static void writeIndices(Path folder, List<Index> indices, List<IndexLevel> levels, Study study)
            throws IOException {
        CsvOutput.write(folder.resolve("index.csv"), INDEX_COLUMNS, rows(List.of(), indices, study));
        if (!levels.isEmpty()) {
            CsvOutput.write(
                    folder.resolve("index_by.csv"),
                    Stream.concat(Stream.of("level"), INDEX_COLUMNS.stream()).toList(),
                    levels.stream().flatMap(level -> rows(List.of(level.label()), level.indices(), study)));
        }
    }

    static void write(Path folder, FitResults findings) throws IOException {
        TimeSteps times = findings.steps();
        List<Index> indices = findings.forecast().indices();
        writeIndices(folder, indices, findings.byLevel(), findings.study());
        IndexCorrelations.of(indices).write(folder);
        if (findings.plan().design().isPresent()) {
            findings.plan().design().get().write(folder, times);
        }
        CsvOutput.write(
                folder.resolve("distribution.csv"),
                List.of("time", "quantity", "estimate", "lower", "upper", StepStatus.COLUMN),
                IntStream.range(0, times.size())
                        .boxed()
                        .flatMap(t -> findings.forecast().distribution().stream()
                                .map(quantity -> {
                                    Index.Value value = quantity.values().get(t);
                                    return withStatus(
                                            times,
                                            t,
                                            CsvOutput.row(
                                                    List.of(times.labels().get(t), quantity.name()),
                                                    value.estimate(),
                                                    value.lower(),
                                                    value.upper()));
                                })));
        double[] shares = findings.extrapolatedShares();
        CsvOutput.write(
                folder.resolve("extrapolation.csv"),
                List.of("time", "share", StepStatus.COLUMN),
                IntStream.range(0, times.size())
                        .mapToObj(t -> withStatus(
                                times, t, CsvOutput.row(List.of(times.labels().get(t)), shares[t]))));
        if (!findings.choice().rivals().isEmpty()) {
            CsvOutput.write(
                    folder.resolve("models.csv"),
                    List.of("model", "chosen", "log_score", "catch_ratio"),
                    findings.choice().rivals().stream()
                            .map(rival -> CsvOutput.row(
                                    List.of(rival.label()),
                                    rival.chosen() ? 1 : 0,
                                    rival.score(),
                                    rival.catchRatio())));
        }
        Fit fit = findings.fit();
        writeParameters(
                folder,
                Stream.of(
                                ParameterEstimates.of(fit, findings.study().analysis()),
                                MaternRanges.ellipses(fit, findings.study().analysis()),
                                StructuralZeros.chance(findings.model(), fit))
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<String> withStatus(TimeSteps times, int step, List<String> row) {
        return CsvOutput.plus(row, times.status(step).word());
    }

    /** A part of the ground has no nominal index, and so no difference from it. */
    private static Stream<List<String>> rows(List<String> first, List<Index> indices, Study study) {
        TimeSteps times = study.records().times();
        int[] base = IndexPlan.base(study.analysis(), times);
        Optional<Index> nominal =
                indices.stream().filter(index -> index.name().equals("nominal")).findFirst();
        return indices.stream().flatMap(index -> {
            double[] differences = nominal.map(plain -> index.differenceFrom(plain, base))
                    .orElse(Vectors.filled(times.size(), Double.NaN));
            return IntStream.range(0, times.size()).mapToObj(t -> {
                Index.Value value = index.values().get(t);
                Index.Value relative = index.relative().get(t);
                List<String> row = CsvOutput.row(
                        Stream.concat(
                                        first.stream(),
                                        Stream.of(index.name(), times.labels().get(t)))
                                .toList(),
                        value.estimate(),
                        value.lower(),
                        value.upper(),
                        value.seLog(),
                        relative.estimate(),
                        relative.lower(),
                        relative.upper(),
                        relative.seLog(),
                        value.cv());
                return CsvOutput.plus(withStatus(times, t, row), CsvOutput.cell(differences[t]));
            });
        });
    }

    static void writeParameters(Path folder, List<Estimate> estimates) throws IOException {
        CsvOutput.write(
                folder.resolve("parameters.csv"),
                List.of("part", "name", "estimate", "sd", "lower", "upper"),
                estimates.stream().sorted(Comparator.comparing(Estimate::part)).map(estimate -> {
                    Summary summary = estimate.summary();
                    return CsvOutput.row(
                            List.of(estimate.part().label(), estimate.name()),
                            summary.mean(),
                            summary.sd(),
                            summary.lower(),
                            summary.upper());
                }));
    }

    /** Lays the spatial index beside the nominal one, for a fixed-width font. */
    static List<String> headline(FitResults findings, Notes notes) {
        Study study = findings.study();
        Index nominal = findings.forecast().index("nominal");
        Index mean = findings.forecast().index(Indices.MEAN);
        TimeSteps times = findings.steps();
        List<String> lines = new ArrayList<>(List.of(
                study.records().size() + " records, " + study.domain().cells().size() + " cells, "
                        + Numbers.format(study.domain().ground().totalKm2(), 4) + " km²; "
                        + new AxisLabels(study).cpue(),
                Verdict.of(findings.converged(), notes).sentences(),
                ""));
        List<List<String>> rows = IntStream.range(0, times.size())
                .mapToObj(t -> {
                    Index.Value value = mean.values().get(t);
                    return List.of(
                            times.marked(t),
                            brief(nominal.values().get(t).estimate()),
                            brief(value.estimate()),
                            brief(value.lower()) + " to " + brief(value.upper()));
                })
                .toList();
        lines.addAll(TextTable.lines(
                List.of("time", "nominal", "index", findings.plan().level().percent() + " interval"), rows));
        return lines;
    }

    private static String brief(double value) {
        return Numbers.format(value, 3);
    }
}
