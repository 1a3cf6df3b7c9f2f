package org.catchgrid.calibration.fleet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;

/** Runs CatchGrid's own fit tool on a fishery's files, as the command line would. */
final class AutomaticFit {
    private AutomaticFit() {}

    /** Fits into a folder, in place of any earlier fit there. */
    static EstimatedIndex run(Path analysis, Path out) throws IOException {
        if (Files.exists(out)) {
            try (Stream<Path> files = Files.walk(out)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        Tool tool = new FitTool();
        Map<String, Path> paths = Map.of("analysis", analysis, "out", out);
        Map<Parameter<?>, Value> given = new HashMap<>();
        for (Parameter<?> parameter : tool.parameters()) {
            Path path = paths.get(parameter.name());
            if (path != null) {
                given.put(parameter, new Value.Text(path.toString()));
            }
        }
        Outcome outcome = tool.run(new Arguments(tool.parameters(), given, Parameter::name), Progress.NONE);
        Table indices = VectorFiles.read(out.resolve("index.csv"), null).table();
        int[] rows = IntStream.range(0, indices.size())
                .filter(row -> indices.column("index").text(row).equals("mean"))
                .toArray();
        return EstimatedIndex.of(indices.select(rows), outcome.converged());
    }
}
