package org.catchgrid.tools.study.records;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.AnalysisFile;

/** Reads a few records that a test spells out. */
final class Logbook {
    final Bench bench;
    final DroppedRecords dropped = new DroppedRecords();
    final Notes notes = new Notes();

    Logbook(Path folder) {
        bench = new Bench(folder);
    }

    /** Reads a table with a column {@code kg}. The keys go on from {@code [records]}, with {@code |} between lines. */
    Records read(String csv, String keys) {
        bench.write("sets.csv", csv);
        return readFile("sets.csv", keys);
    }

    Records readFile(String name, String keys) {
        String toml = "[records]\nsource = '" + name + "'\ncatch = 'kg'\n" + keys.replace(" | ", "\n");
        return RecordSources.read(AnalysisFile.read(bench.write("a.toml", toml)), dropped, notes);
    }

    /** Returns a table of a header and some lines. */
    static String table(String header, int lines, IntFunction<String> line) {
        return IntStream.range(0, lines).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    static List<String> texts(Records records, String column) {
        return IntStream.range(0, records.size())
                .mapToObj(records.covariates().column(column)::text)
                .toList();
    }
}
