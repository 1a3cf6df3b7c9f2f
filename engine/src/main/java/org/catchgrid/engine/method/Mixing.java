package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.check.Convergence;

/** How well chains have mixed, over several quantities, by the standard of Vehtari and others (2021). */
record Mixing(List<String> names, List<Convergence> each) {
    static final Mixing NONE = new Mixing(List.of(), List.of());

    private static final double GREATEST_RHAT = 1.01;
    private static final double LEAST_SIZE = 400;
    private static final int MOST_NAMED = 5;

    /** A quantity that never varies, such as an index that is exactly zero, has nothing to mix, and is left out. */
    static Mixing of(List<Trace> traces, int chains) {
        List<Trace> varying = traces.stream()
                .filter(trace -> Arrays.stream(trace.draws()).anyMatch(value -> value != trace.draws()[0]))
                .toList();
        return new Mixing(
                varying.stream().map(Trace::name).toList(),
                varying.stream().map(trace -> trace.convergence(chains)).toList());
    }

    Mixing and(Mixing other) {
        return new Mixing(
                Stream.concat(names.stream(), other.names.stream()).toList(),
                Stream.concat(each.stream(), other.each.stream()).toList());
    }

    private static boolean enough(Convergence one) {
        return one.rhat() < GREATEST_RHAT && one.bulkSize() > LEAST_SIZE && one.tailSize() > LEAST_SIZE;
    }

    boolean enough() {
        return each.stream().allMatch(Mixing::enough);
    }

    private double worstRhat() {
        return each.stream().mapToDouble(Convergence::rhat).max().orElse(1);
    }

    private double least(ToDoubleFunction<Convergence> size) {
        return each.stream().mapToDouble(size).min().orElse(Double.NaN);
    }

    List<Diagnostics.Measure> measures(int iterations) {
        return List.of(
                new Diagnostics.Measure("iterations", iterations),
                new Diagnostics.Measure("largest_rhat", worstRhat()),
                new Diagnostics.Measure("least_ess_bulk", least(Convergence::bulkSize)),
                new Diagnostics.Measure("least_ess_tail", least(Convergence::tailSize)));
    }

    List<String> warnings(int iterations) {
        List<String> slow = IntStream.range(0, names.size())
                .filter(i -> !enough(each.get(i)))
                .mapToObj(names::get)
                .toList();
        if (slow.isEmpty()) {
            return List.of();
        }
        // An effective size that cannot be measured, as when a chain never reaches a tail, is reported as 0.
        double least = Math.min(least(Convergence::bulkSize), least(Convergence::tailSize));
        return List.of(String.format(
                Locale.ROOT,
                "After %d iterations the chains have not mixed for %s%s: R-hat is up to %.3f (under %.2f is"
                        + " needed), and effective"
                        + " sizes go down to %.0f (over %.0f is needed)."
                        + " Allow more iterations, or give weakly known parameters firmer priors.",
                iterations,
                slow.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")),
                slow.size() > MOST_NAMED ? " and " + (slow.size() - MOST_NAMED) + " more" : "",
                worstRhat(),
                GREATEST_RHAT,
                Double.isNaN(least) ? 0 : least,
                LEAST_SIZE));
    }
}
