package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
            table.add(lapack(root, threads, Optional.empty()));
            if (hasAvx512()) {
                table.add(lapack(root, threads, Optional.of("SkylakeX")));
            }
        }
        return table;
    }

    /**
     * OpenBLAS falls back on a slow kernel for a processor that is newer than it is, unless it is told which to use.
     */
    private static String lapack(Path root, int threads, Optional<String> kernel) throws InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                "Rscript", root.resolve("benchmark/peers/cholesky.R").toString());
        command.environment().put("OPENBLAS_NUM_THREADS", Integer.toString(threads));
        kernel.ifPresent(name -> command.environment().put("OPENBLAS_CORETYPE", name));
        return Race.cells(
                "R's chol()",
                "DENSE, " + threads + kernel.map(name -> ", kernel " + name).orElse(""),
                Peer.ask(command).orElse("skipped: R is not installed"));
    }

    /** Only Linux is asked. */
    private static boolean hasAvx512() {
        try {
            return Files.readString(Path.of("/proc/cpuinfo")).contains("avx512vl");
        } catch (IOException elsewhere) {
            return false;
        }
    }

    private static ChainedOptionsBuilder options(Class<?> benchmarks) {
        return new OptionsBuilder()
                .include(benchmarks.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(3)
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
