package org.catchgrid.tools.present.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.output.CsvOutput;

/**
 * Pearson's correlations between some indices, over the times that each pair shares.
 *
 * @param values {@code [row][column]}
 */
public record IndexCorrelations(List<String> names, double[][] values) {
    /** Takes each index's value at the same time steps, with NaN for a gap. */
    public static IndexCorrelations of(List<String> names, List<double[]> trends) {
        return new IndexCorrelations(
                names,
                trends.stream()
                        .map(a -> trends.stream()
                                .mapToDouble(b -> Index.correlation(a, b))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** Takes a fit's indices. Totals are left out. */
    public static IndexCorrelations of(List<Index> all) {
        List<Index> indices =
                all.stream().filter(index -> !index.name().contains("total")).toList();
        return of(
                indices.stream().map(Index::name).toList(),
                indices.stream().map(Index::trend).toList());
    }

    /** Returns them for a report. */
    public ReportBlock table() {
        return new ReportBlock.Tabulation(
                "Correlations between the indices. At 1, two rise and fall together.",
                Stream.concat(
                                Stream.of("Index"),
                                IntStream.rangeClosed(1, names.size()).mapToObj(number -> "(" + number + ")"))
                        .toList(),
                IntStream.range(0, names.size())
                        .mapToObj(row -> Stream.concat(
                                        Stream.of("(" + (row + 1) + ") " + names.get(row)),
                                        Arrays.stream(values[row])
                                                .mapToObj(r ->
                                                        Double.isNaN(r) ? "" : String.format(Locale.ROOT, "%.2f", r)))
                                .toList())
                        .toList());
    }

    /** Writes {@code correlations.csv}. */
    public void write(Path folder) throws IOException {
        CsvOutput.write(
                folder.resolve("correlations.csv"),
                Stream.concat(Stream.of("index"), names.stream()).toList(),
                IntStream.range(0, names.size()).mapToObj(row -> CsvOutput.row(List.of(names.get(row)), values[row])));
    }
}
