package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;

/** The sample analyses. Each is fitted once, however many tests look at it. */
final class Samples {
    static final Path FOLDER = Path.of(System.getProperty("catchgrid.root"), "sample-layers");

    private static final Map<String, Outcome> FITTED = new HashMap<>();

    private Samples() {}

    /** Fits an analysis, named without its extension, into the build's own folder. */
    static synchronized Outcome fit(String name) {
        return FITTED.computeIfAbsent(
                name,
                any -> run(
                        new FitTool(),
                        Map.of(
                                "analysis",
                                FOLDER.resolve(name + ".toml"),
                                "out",
                                ResultFolder.unused(Path.of("target", "fitted").toAbsolutePath(), name, ""))));
    }

    static Outcome run(Tool tool, Map<String, ?> settings) {
        Map<Parameter<?>, Value> given = tool.parameters().stream()
                .filter(parameter -> settings.containsKey(parameter.name()))
                .collect(Collectors.toMap(
                        parameter -> parameter,
                        parameter ->
                                new Value.Text(settings.get(parameter.name()).toString())));
        return tool.run(new Arguments(tool.parameters(), given, Parameter::name), Progress.NONE);
    }

    static double[] truth(String file, String column) {
        return VectorFiles.read(FOLDER.resolve(file), null).table().numbers(column);
    }

    /** Returns the rows of a table that have a value in a column. */
    static Table rows(Path csv, String column, String value) {
        Table table = VectorFiles.read(csv, null).table();
        return table.select(IntStream.range(0, table.size())
                .filter(row -> table.column(column).text(row).equals(value))
                .toArray());
    }

    static double[] index(Outcome fit, String name, String column) {
        return rows(fit.folder().resolve("index.csv"), "index", name).numbers(column);
    }

    static double centredLogRmse(double[] estimate, double[] truth) {
        assertThat(estimate).hasSameSizeAs(truth);
        return Math.sqrt(StatUtils.populationVariance(IntStream.range(0, truth.length)
                .mapToDouble(t -> Math.log(estimate[t] / truth[t]))
                .toArray()));
    }
}
