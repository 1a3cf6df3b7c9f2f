package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.check.Convergence;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.results.output.CsvOutput;

/** The draws of the parameters and the index, and for chains how well they have mixed. */
final class DrawTables {
    private DrawTables() {}

    /** Returns the draws of the mean index at each time. */
    static List<Trace> ofIndex(List<String> times, double[][] draws) {
        return IntStream.range(0, times.size())
                .mapToObj(t -> new Trace("index[" + times.get(t) + "]", draws[t]))
                .toList();
    }

    /** The first three columns of {@code draws.csv} are those that R's posterior package looks for. */
    static void write(Path folder, Fit fit, List<Trace> traces) throws IOException {
        int length = fit.draws() / fit.chains();
        CsvOutput.write(
                folder.resolve("draws.csv"),
                Stream.concat(
                                Stream.of(".chain", ".iteration", ".draw"),
                                traces.stream().map(Trace::name))
                        .toList(),
                IntStream.range(0, fit.draws())
                        .mapToObj(draw -> CsvOutput.row(
                                IntStream.of(draw / length, draw % length, draw)
                                        .mapToObj(n -> Integer.toString(n + 1))
                                        .toList(),
                                traces.stream()
                                        .mapToDouble(trace -> trace.draws()[draw])
                                        .toArray())));
        if (fit.chains() > 1) {
            CsvOutput.write(
                    folder.resolve("convergence.csv"),
                    List.of("name", "rhat", "ess_bulk", "ess_tail"),
                    traces.stream().map(trace -> {
                        Convergence mixing = trace.convergence(fit.chains());
                        return CsvOutput.row(
                                List.of(trace.name()), mixing.rhat(), mixing.bulkSize(), mixing.tailSize());
                    }));
        }
    }
}
