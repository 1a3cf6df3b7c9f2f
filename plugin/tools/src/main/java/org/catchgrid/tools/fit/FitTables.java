package org.catchgrid.tools.fit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.output.CsvOutput;
import org.catchgrid.tools.table.Numbers;

/** The tables of a fit. */
final class FitTables {
    private FitTables() {}

    static void writeIndices(Path folder, List<String> times, List<Index> indices) throws IOException {
        CsvOutput.write(
                folder.resolve("index.csv"),
                List.of("index", "time", "estimate", "lower", "upper", "se_log", "relative"),
                indices.stream()
                        .flatMap(index -> IntStream.range(0, times.size()).mapToObj(t -> {
                            Index.Value value = index.values().get(t);
                            return CsvOutput.row(
                                    List.of(index.name(), times.get(t)),
                                    value.estimate(),
                                    value.lower(),
                                    value.upper(),
                                    value.seLog(),
                                    index.relative(t));
                        })));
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
    static List<String> headline(Study study, Index nominal, Index mean, String unit) {
        List<String> times = study.records().times().labels();
        String layout =
                "%-" + Math.max(6, times.stream().mapToInt(String::length).max().orElse(0)) + "s %10s %10s  %s";
        List<String> lines = new ArrayList<>(List.of(
                study.records().size() + " records, " + study.domain().cells().size() + " cells, "
                        + Numbers.format(study.domain().ground().totalKm2(), 4) + " km²"
                        + (unit.isEmpty() ? "" : "; CPUE in " + unit),
                "",
                String.format(Locale.ROOT, layout, "time", "nominal", "index", "95% interval")));
        for (int t = 0; t < times.size(); t++) {
            Index.Value value = mean.values().get(t);
            lines.add(String.format(
                    Locale.ROOT,
                    layout,
                    times.get(t),
                    brief(nominal.values().get(t).estimate()),
                    brief(value.estimate()),
                    brief(value.lower()) + " to " + brief(value.upper())));
        }
        return lines;
    }

    private static String brief(double value) {
        return Numbers.format(value, 3);
    }
}
