package org.catchgrid.calibration;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Where the truth fell among the draws, over many fisheries.
 *
 * @param shares for each quantity, and each fishery in turn, the share of the draws that lie below the truth
 * @param unconverged how many fits said that they had not converged; their ranks count all the same
 * @param doubted how many fits gave any warning
 */
record Ranks(Map<String, double[]> shares, int unconverged, int doubted) {
    private static final int BINS = 10;

    private record Outcome(Map<String, Double> shares, boolean converged, boolean doubted) {}

    /** Simulates and fits some fisheries. Every method is given the same ones. */
    static Ranks of(Pairing pairing, Method method, int fisheries, Seed seed, Workers workers) {
        List<Outcome> outcomes = workers.map(fisheries, i -> {
            Seed own = seed.child(pairing.label().hashCode()).child(i);
            Simulation fishery = pairing.simulate(own.child(0));
            Fit fit = fishery.fitted(fishery.method(method)
                    .fit(new Job(
                            fishery.models(),
                            posteriors -> fishery.index(fishery.fitted(posteriors)),
                            own.child(1),
                            workers,
                            Progress.NONE)));
            Function<Fit, List<Trace>> traces =
                    some -> Stream.concat(some.traces().stream(), fishery.index(some).stream())
                            .toList();
            Iterator<Trace> truths = traces.apply(fishery.truth()).iterator();
            Map<String, Double> shares = new LinkedHashMap<>();
            for (Trace trace : traces.apply(fit)) {
                double truth = truths.next().draws()[0];
                shares.put(
                        trace.name(),
                        (Arrays.stream(trace.draws())
                                                .filter(draw -> draw < truth)
                                                .count()
                                        + 0.5)
                                / (fit.draws() + 1));
            }
            return new Outcome(
                    shares,
                    fit.converged(),
                    fit.posteriors().stream()
                            .anyMatch(posterior ->
                                    !posterior.diagnostics().warnings().isEmpty()));
        });
        Map<String, double[]> shares = new LinkedHashMap<>();
        outcomes.get(0)
                .shares()
                .keySet()
                .forEach(name -> shares.put(
                        name,
                        outcomes.stream()
                                .mapToDouble(
                                        o -> Objects.requireNonNull(o.shares().get(name)))
                                .toArray()));
        return new Ranks(
                shares, (int) outcomes.stream().filter(o -> !o.converged()).count(), (int)
                        outcomes.stream().filter(Outcome::doubted).count());
    }

    static boolean isIndex(String name) {
        return name.startsWith("index");
    }

    static boolean isLikelihood(String name) {
        return name.equals("log_likelihood");
    }

    static boolean isParameter(String name) {
        return !isIndex(name) && !isLikelihood(name);
    }

    /** Returns how often the central interval of a given probability held the truth, pooled over some quantities. */
    double coverage(Predicate<String> quantities, double probability) {
        return shares.entrySet().stream()
                .filter(entry -> quantities.test(entry.getKey()))
                .flatMapToDouble(entry -> Arrays.stream(entry.getValue()))
                .map(share -> Math.abs(share - 0.5) < probability / 2 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    /** Returns the p-value of a chi-squared test that some ranks fill ten bins evenly. */
    static double uniformity(double[] shares) {
        long[] counts = new long[BINS];
        Arrays.stream(shares).forEach(share -> counts[(int) (share * BINS)]++);
        return new ChiSquareTest().chiSquareTest(Vectors.filled(BINS, 1), counts);
    }

    /** Returns the least uniform of some quantities, with its p-value times their number (Bonferroni's bound). */
    Map.Entry<String, Double> worst(Predicate<String> quantities) {
        long count = shares.keySet().stream().filter(quantities).count();
        return shares.entrySet().stream()
                .filter(entry -> quantities.test(entry.getKey()))
                .map(entry -> Map.entry(entry.getKey(), uniformity(entry.getValue())))
                .min(Map.Entry.comparingByValue())
                .map(least -> Map.entry(least.getKey(), Math.min(1, least.getValue() * (double) count)))
                .orElseThrow();
    }
}
