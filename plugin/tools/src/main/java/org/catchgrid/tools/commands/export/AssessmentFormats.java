package org.catchgrid.tools.commands.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.index.AnnualIndex;
import org.catchgrid.tools.results.output.CsvOutput;

/**
 * Indices as three assessment programs read them.
 *
 * @param month from 1, the start of January, to just under 13
 */
record AssessmentFormats(List<AnnualIndex> indices, double month) {
    static final String STOCK_SYNTHESIS = "ss3_index.txt";
    static final String JABBA_INDEX = "jabba_cpue.csv";
    static final String JABBA_SE = "jabba_se.csv";
    static final String SPICT = "spict.csv";

    /** Returns rows for the index block of a 3.30 data file. They go above its closing row of -9999. */
    List<String> stockSynthesis(int firstFleet, List<String> warnings) {
        List<String> lines = new ArrayList<>(
                warnings.stream().map(warning -> comment("Warning: " + warning)).toList());
        lines.add("#_year month fleet obs se_log");
        for (int i = 0; i < indices.size(); i++) {
            String fleet = Integer.toString(firstFleet + i);
            String name = comment(indices.get(i).name());
            indices.get(i)
                    .values()
                    .forEach((year, entry) -> lines.add(String.join(
                                    " ",
                                    CsvOutput.row(
                                            List.of(year.toString(), Numbers.format(month), fleet),
                                            entry.estimate(),
                                            entry.seLog()))
                            + " " + name));
        }
        return lines;
    }

    private static String comment(String text) {
        return "# " + text.replaceAll("\\p{Cc}", " ");
    }

    /**
     * Writes two tables of one shape, with a row for every year, since JABBA matches them to the catches by position.
     */
    void writeJabba(Path folder, int from, int to) throws IOException {
        writeWide(folder.resolve(JABBA_INDEX), from, to, AnnualIndex.Entry::estimate);
        writeWide(folder.resolve(JABBA_SE), from, to, AnnualIndex.Entry::seLog);
    }

    private void writeWide(Path file, int from, int to, ToDoubleFunction<AnnualIndex.Entry> number) throws IOException {
        CsvOutput.write(
                file,
                Stream.concat(Stream.of("year"), indices.stream().map(AnnualIndex::name))
                        .toList(),
                IntStream.rangeClosed(from, to)
                        .mapToObj(year -> Stream.concat(
                                        Stream.of(Integer.toString(year)),
                                        indices.stream()
                                                .map(index -> index.values().get(year))
                                                .map(entry -> entry == null
                                                        ? "NA"
                                                        : CsvOutput.cell(number.applyAsDouble(entry))))
                                .toList()));
    }

    /**
     * SPiCT estimates each index's error itself, and multiplies it by {@code stdevfacI}, which is therefore given a
     * mean of 1.
     */
    void writeSpict(Path folder) throws IOException {
        CsvOutput.write(
                folder.resolve(SPICT),
                List.of("index", "timeI", "obsI", "stdevfacI"),
                indices.stream().flatMap(index -> {
                    double mean = index.values().values().stream()
                            .mapToDouble(AnnualIndex.Entry::seLog)
                            .average()
                            .orElseThrow();
                    return index.values().entrySet().stream()
                            .map(year -> CsvOutput.row(
                                    List.of(index.name()),
                                    year.getKey() + (month - 1) / 12,
                                    year.getValue().estimate(),
                                    year.getValue().seLog() / mean));
                }));
    }
}
