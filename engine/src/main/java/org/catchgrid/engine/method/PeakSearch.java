package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/** Looks for the maxima of an objective from each of the hyperparameters' two starts. */
final class PeakSearch {
    /** Two searches that end this close in every coordinate have found the same peak. */
    private static final double SAME_PLACE = 0.05;

    /** A peak with a log mass this far below the best holds under a thousandth of the posterior. */
    private static final double NEGLIGIBLE = 7;

    private PeakSearch() {}

    /** Returns the peaks that matter, heaviest first. */
    static List<Peak> find(Problem problem, Objective objective, Workers workers) {
        List<double[]> starts =
                List.of(start(problem, Hyperparameter::start), start(problem, Hyperparameter::otherStart));
        List<Objective.Point> ends = workers.map(starts.size(), s -> {
            Objective.Point start = objective.at(starts.get(s), problem.prior().mean());
            return start.defined() ? QuasiNewton.climb(objective, start) : start;
        });
        List<Peak> peaks = new ArrayList<>();
        for (Objective.Point end : ends.stream()
                .filter(Objective.Point::defined)
                .sorted(Comparator.comparingDouble(point -> -point.value()))
                .toList()) {
            if (peaks.stream()
                    .allMatch(p -> Vectors.largest(Vectors.plus(p.top().theta(), -1, end.theta())) > SAME_PLACE)) {
                peaks.add(Peak.at(objective, end, workers));
            }
        }
        if (peaks.isEmpty()) {
            throw new FitException("The model could not be fitted from any starting point. Look for covariates with"
                    + " extreme values, or simplify the formula.");
        }
        Peak highest = peaks.get(0);
        return peaks.stream()
                .filter(peak ->
                        peak.equals(highest) || (peak.settled() && peak.logMass() > highest.logMass() - NEGLIGIBLE))
                .sorted(Comparator.comparingDouble(peak -> -peak.logMass()))
                .toList();
    }

    private static double[] start(Problem problem, ToDoubleFunction<Hyperparameter> value) {
        return problem.hyperparameters().stream()
                .mapToDouble(h -> h.range().theta(value.applyAsDouble(h)))
                .toArray();
    }
}
