package org.catchgrid.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, and sets the factor beside a dense one from LAPACK. */
final class Kernels {
    private Kernels() {}

    static List<String> table(Path root, boolean withPeer) throws RunnerException, InterruptedException {
        List<String> table = new ArrayList<>(List.of(Race.cells("Kernel", "Setting", "Speed"), "|---|---|---|"));
        for (String loops : List.of("plain", "vectors")) {
            ChainedOptionsBuilder options = options(FactorBenchmark.class);
            if (loops.equals("vectors")) {
                options.jvmArgsAppend("--add-modules=jdk.incubator.vector");
            }
            for (RunResult result : new Runner(options.build()).run()) {
                String shape = result.getParams().getParam("shape");
                // The selected inverse takes twice the factor's operations.
                double operations = FactorBenchmark.Shape.valueOf(shape).operations()
                        * (result.getParams().getBenchmark().endsWith("factor") ? 1 : 2);
                table.add(row(
                        result,
                        ", " + loops,
                        operations / result.getPrimaryResult().getScore(),
                        "GFLOP/s"));
            }
        }
        for (Class<?> each : List.of(FamilyBenchmark.class, PredictionBenchmark.class)) {
            for (RunResult result : new Runner(options(each).build()).run()) {
                table.add(row(result, "", result.getPrimaryResult().getScore(), "ns each"));
            }
        }
        for (int threads = 1; withPeer && threads <= 2; threads++) {
            ProcessBuilder command = new ProcessBuilder(
                    "Rscript", root.resolve("benchmark/peers/cholesky.R").toString());
            command.environment().put("OPENBLAS_NUM_THREADS", Integer.toString(threads));
            table.add(Race.cells(
                    "R's chol()", "DENSE, " + threads, Peer.ask(command).orElse("skipped: R is not installed")));
        }
        return table;
    }

    private static ChainedOptionsBuilder options(Class<?> benchmarks) {
        return new OptionsBuilder()
                .include(benchmarks.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(2)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(2)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static String row(RunResult result, String more, double speed, String unit) {
        return Race.cells(
                result.getPrimaryResult().getLabel(),
                result.getParams().getParamsKeys().stream()
                                .map(result.getParams()::getParam)
                                .collect(Collectors.joining(", "))
                        + more,
                String.format(Locale.ROOT, "%.1f %s", speed, unit));
    }
}
