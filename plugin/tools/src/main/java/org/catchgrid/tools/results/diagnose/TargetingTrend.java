package org.catchgrid.tools.results.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.LogbookSets;
import org.catchgrid.tools.study.analysis.FleetKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;

/**
 * Whether a fleet has come to follow the fish more closely, or less. In each time step, the sets of each open cell are
 * taken to be in proportion to {@code km² × CPUE^b}, with the CPUE that an ordinary fit predicts. The test is for a
 * straight line in {@code b}. Its error comes from the scatter of the time steps about that line, and not from the
 * number of sets, which come in trips and have also shaped the prediction.
 *
 * @param times positions among the time steps, of those that have an exponent
 * @param exponents {@code b} in each: 0 for sets that ignore the fish, and 1 for sets in proportion to them
 * @param first the line's value at the first of those, and {@code last} at the last
 * @param p of a two-sided t test that the line is level
 */
public record TargetingTrend(int[] times, double[] exponents, double first, double last, double p) {
    /** Fewer time steps than this say too little of their own scatter. */
    private static final int FEWEST_STEPS = 6;

    private static final int FEWEST_SETS = 20;

    /** The test is strict, since one time step's targeting is seldom independent of the last's. */
    private static final double FALSE_ALARMS = 0.01;

    /** A change this small puts about a quarter more sets on ground that is ten times as good. */
    private static final double LEAST_CHANGE = 0.1;

    /** To a skipper, all ground with less than this share of the mean CPUE is equally empty. */
    private static final double EMPTY = 0.02;

    private static final double LARGEST_EXPONENT = 20;
    private static final int MOST_EVALUATIONS = 200;

    /** One time step's exponent, and about its precision if the sets were independent. */
    private record StepExponent(int time, double value, double weight) {}

    /**
     * Tests the logbooks of a fit. It is empty if they are too few, if the model has no field or no log of CPUE, or if
     * the records are a stratified survey's.
     */
    public static Optional<TargetingTrend> of(CatchModel model, List<Surface> surfaces) {
        Study study = model.study();
        boolean survey = study.analysis().find(RecordKeys.STRATUM).isPresent()
                && study.analysis().find(FleetKeys.LOGBOOKS).isEmpty();
        if (survey || model.fields().isEmpty() || model.family().scale() instanceof LevelScale.Identity) {
            return Optional.empty();
        }
        PredictionGrid ground = study.domain().ground();
        return of(LogbookSets.of(study), step -> {
            double[] atPoints = surfaces.get(step.time()).cpue();
            double[] cpue = new double[step.km2().length];
            for (int point = 0; point < atPoints.length; point++) {
                int cell = ground.cell()[point];
                cpue[cell] += step.km2()[cell] > 0 ? atPoints[point] * ground.km2()[point] / step.km2()[cell] : 0;
            }
            return cpue;
        });
    }

    /** Tests some time steps, given the CPUE of each one's cells. */
    static Optional<TargetingTrend> of(List<LogbookSets> steps, Function<LogbookSets, double[]> cpue) {
        List<StepExponent> all = steps.stream()
                .filter(step -> Vectors.sum(step.sets()) >= FEWEST_SETS)
                .flatMap(step -> exponent(step, cpue.apply(step)).stream())
                .toList();
        if (all.size() < FEWEST_STEPS) {
            return Optional.empty();
        }
        double[] weights = all.stream().mapToDouble(StepExponent::weight).toArray();
        double[] values = all.stream().mapToDouble(StepExponent::value).toArray();
        int[] times = all.stream().mapToInt(StepExponent::time).toArray();
        double middle =
                new Mean().evaluate(Arrays.stream(times).asDoubleStream().toArray(), weights);
        double level = new Mean().evaluate(values, weights);
        SimpleRegression line = new SimpleRegression(false);
        IntStream.range(0, times.length)
                .forEach(i -> line.addData(
                        Math.sqrt(weights[i]) * (times[i] - middle), Math.sqrt(weights[i]) * (values[i] - level)));
        // Both were centred, so the regression through the origin has one degree of freedom fewer than it counts.
        int freedom = times.length - 2;
        double t = line.getSlope() / line.getSlopeStdErr() * Math.sqrt(freedom / (freedom + 1.0));
        return Optional.of(new TargetingTrend(
                times,
                values,
                level + line.getSlope() * (times[0] - middle),
                level + line.getSlope() * (times[times.length - 1] - middle),
                2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(t))));
    }

    /** At the likeliest exponent, the mean log CPUE that it expects of the sets is the one that they had. */
    private static Optional<StepExponent> exponent(LogbookSets step, double[] cpue) {
        double mean = Vectors.dot(cpue, step.km2()) / Vectors.sum(step.km2());
        double[] logs = Arrays.stream(cpue)
                .map(own -> Math.log(Math.max(own / mean, EMPTY)))
                .toArray();
        double sets = Vectors.sum(step.sets());
        double fished = Vectors.dot(logs, step.sets()) / sets;
        DoubleFunction<double[]> shares = b -> {
            double[] appeal = IntStream.range(0, logs.length)
                    .mapToDouble(cell -> step.km2()[cell] * Math.exp(b * logs[cell]))
                    .toArray();
            return Vectors.times(1 / Vectors.sum(appeal), appeal);
        };
        UnivariateFunction excess = b -> Vectors.dot(logs, shares.apply(b)) - fished;
        if (!(excess.value(-LARGEST_EXPONENT) < 0 && excess.value(LARGEST_EXPONENT) > 0)) {
            return Optional.empty();
        }
        double b = new BrentSolver().solve(MOST_EVALUATIONS, excess, -LARGEST_EXPONENT, LARGEST_EXPONENT);
        double[] squares =
                Arrays.stream(logs).map(log -> (log - fished) * (log - fished)).toArray();
        return Optional.of(new StepExponent(step.time(), b, sets * Vectors.dot(squares, shares.apply(b))));
    }

    /** Tells whether the change is both beyond chance and large enough to matter. */
    public boolean changed() {
        return p < FALSE_ALARMS && Math.abs(last - first) >= LEAST_CHANGE;
    }
}
