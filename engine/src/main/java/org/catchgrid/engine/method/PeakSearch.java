package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/** Looks for the maxima of the hyperparameters' posterior from several starts. */
final class PeakSearch {
    /** Two searches that end this close in every coordinate, and in height, have found the same peak. */
    private static final double SAME_PLACE = 0.05;

    /** A peak with a log mass this far below the best holds under a thousandth of the posterior. */
    private static final double NEGLIGIBLE = 7;

    /**
     * A mixture can explain the same zeros by either of its parts, so its zero part also starts this far up and down.
     */
    private static final double[] ZERO_SHIFTS = {2, -2};

    /** A step that promises this gain is under a sixtieth of a standard deviation long. */
    private static final double LEAST_GAIN = 1.3e-4;

    /** In standard deviations along each axis of a peak. */
    private static final double WITHIN_REACH = 2;

    private PeakSearch() {}

    /** Returns the peaks whose mass is not negligible, greatest mass first. */
    static List<Peak> find(HyperPosterior posterior, Workers workers) {
        List<Peak> peaks = all(posterior, workers);
        Peak highest = peaks.get(0);
        return peaks.stream()
                .filter(peak ->
                        peak.equals(highest) || (peak.settled() && peak.logMass() > highest.logMass() - NEGLIGIBLE))
                .sorted(Comparator.comparingDouble(peak -> -peak.logMass()))
                .toList();
    }

    /** Returns every distinct point at which a search ended, highest first. */
    static List<Peak> all(HyperPosterior posterior, Workers workers) {
        Problem problem = posterior.problem();
        double[] first = problem.start().theta(problem);
        if (problem.manyParameters()) {
            Objective.Point start = posterior.at(first, problem.start().latent(problem));
            if (start.defined()) {
                return List.of(JointSearch.climb(posterior, start, workers));
            }
        }
        List<double[]> latents = latentStarts(problem);
        if (problem.scored() && latents.size() == 1) {
            List<Peak> peaks = byScoring(posterior, first, latents.get(0));
            if (!peaks.isEmpty()) {
                return peaks;
            }
        }
        List<double[]> thetas = List.of(first, start(problem, Hyperparameter::otherStart));
        List<Objective.Point> ends = workers.map(thetas.size() * latents.size(), s -> {
            Objective.Point start = posterior.at(thetas.get(s % thetas.size()), latents.get(s / thetas.size()));
            return start.defined() ? QuasiNewton.climb(posterior, start) : start;
        });
        List<Peak> peaks = new ArrayList<>();
        for (Objective.Point end : ends.stream()
                .filter(Objective.Point::defined)
                .sorted(Comparator.comparingDouble(point -> -point.value()))
                .toList()) {
            if (peaks.stream().noneMatch(peak -> same(peak.top(), end))) {
                peaks.add(Peak.at(posterior, end, workers));
            }
        }
        if (peaks.isEmpty()) {
            throw new FitException("The model could not be fitted from any starting point. Look for covariates with"
                    + " extreme values, or simplify the formula.");
        }
        return peaks;
    }

    /**
     * Searches a costly model. Another peak is to be feared where the records say little, as when a variance may be
     * zero or two can stand in for each other. So the second start differs from the first peak only in the parameters
     * that are not well known there, and its climb is given up if it comes back.
     *
     * @return empty if a climb fails, and the slower search is needed
     */
    private static List<Peak> byScoring(HyperPosterior posterior, double[] theta, double[] latent) {
        Optional<ScoringSearch.End> first = ScoringSearch.climb(posterior, theta, latent, LEAST_GAIN, point -> false);
        if (first.isEmpty() || !first.get().settled()) {
            return List.of();
        }
        Peak peak = first.get().peak();
        double[] other = start(posterior.problem(), Hyperparameter::otherStart);
        Arrays.setAll(other, k -> peak.sd(k) < Peak.SHARP ? peak.top().theta()[k] : other[k]);
        Predicate<Objective.Point> back = point -> onSlopeOf(peak, point);
        Optional<ScoringSearch.End> second = Arrays.equals(other, peak.top().theta())
                ? Optional.empty()
                : ScoringSearch.climb(posterior, other, peak.latentNear(other), LEAST_GAIN, back);
        if (second.isPresent() && !second.get().settled()) {
            return List.of();
        }
        return Stream.concat(Stream.of(peak), second.map(ScoringSearch.End::peak).stream())
                .sorted(Comparator.comparingDouble(found -> -found.top().value()))
                .toList();
    }

    /**
     * Tells whether a point is a little below a peak, and near enough to it that the sample around it will get there.
     */
    private static boolean onSlopeOf(Peak peak, Objective.Point point) {
        return point.value() < peak.top().value() + SAME_PLACE
                && Vectors.largest(peak.standardise(point.theta())) < WITHIN_REACH;
    }

    private static boolean same(Objective.Point a, Objective.Point b) {
        return Math.max(Math.abs(a.value() - b.value()), Vectors.largest(Vectors.plus(a.theta(), -1, b.theta())))
                <= SAME_PLACE;
    }

    static double[] start(Problem problem, ToDoubleFunction<Hyperparameter> value) {
        return problem.hyperparameters().stream()
                .mapToDouble(h -> h.range().theta(value.applyAsDouble(h)))
                .toArray();
    }

    private static List<double[]> latentStarts(Problem problem) {
        double[] mean = problem.prior().mean();
        List<double[]> starts = new ArrayList<>(List.of(problem.start().latent(problem)));
        ReportedParameter.of(problem.model()).stream()
                .filter(r -> r.latent()
                        && r.part() == Part.ZERO
                        && problem.model().blocks().stream().anyMatch(block -> block.part() != Part.ZERO))
                .findFirst()
                .ifPresent(intercept -> Arrays.stream(ZERO_SHIFTS).forEach(shift -> {
                    double[] moved = mean.clone();
                    moved[intercept.position()] += shift;
                    starts.add(moved);
                }));
        return starts;
    }
}
