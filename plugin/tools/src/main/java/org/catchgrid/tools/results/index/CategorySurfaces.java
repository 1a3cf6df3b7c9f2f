package org.catchgrid.tools.results.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.RunningVariance;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * The maps that need the draws of several categories at once. Each list has an entry for each time step.
 *
 * @param sum their CPUE together
 * @param ratio one's expected CPUE over another's; empty if there is no such pair
 * @param overlap how alike their maps of log CPUE are within the time steps that have records
 */
public record CategorySurfaces(
        List<CategorySurfaces.Estimated> sum, List<CategorySurfaces.Estimated> ratio, CategoryCorrelations overlap) {
    /** The correlations are measured on this many draws and points, evenly spaced. */
    private static final int MOST_DRAWS = 200;

    private static final int MOST_POINTS = 1000;

    /** A value at each prediction point, and the posterior variance of its log. */
    public record Estimated(double[] value, double[] variance) {}

    /** One time step's maps, and for each sampled draw the covariance between the categories over the ground. */
    private record Step(Estimated sum, Optional<Estimated> ratio, List<double[][]> covariances) {}

    /** Streams the categories' draws through the ground together, once for each time step. */
    public static CategorySurfaces of(
            List<CatchModel> models, List<Fit> fits, Optional<BycatchPair> pair, Workers workers, Progress progress) {
        Study study = models.get(0).study();
        TimeSteps times = study.records().times();
        List<Step> steps = workers.map(
                times.size(),
                time -> step(
                        IntStream.range(0, fits.size())
                                .mapToObj(c -> new DrawEvaluator(
                                        fits.get(c), models.get(c).designs().overGround(time)))
                                .toList(),
                        fits.get(0),
                        study.domain().ground().km2(),
                        pair,
                        progress));
        List<double[][]> pooled = IntStream.range(0, steps.get(0).covariances().size())
                .mapToObj(draw -> IntStream.range(0, fits.size())
                        .mapToObj(c -> Vectors.mean(Arrays.stream(times.observed())
                                .mapToObj(time -> steps.get(time).covariances().get(draw)[c])
                                .toArray(double[][]::new)))
                        .toArray(double[][]::new))
                .toList();
        return new CategorySurfaces(
                steps.stream().map(Step::sum).toList(),
                steps.stream().flatMap(step -> step.ratio().stream()).toList(),
                CategoryCorrelations.of(
                        CategoryCorrelations.OF_MAPS,
                        IntStream.range(0, fits.size()).toArray(),
                        pooled,
                        IntervalLevel.of(study.analysis())));
    }

    private static Step step(
            List<DrawEvaluator> each, Fit first, double[] km2, Optional<BycatchPair> pair, Progress progress) {
        int[] sampledDraws = Vectors.evenly(first.draws(), MOST_DRAWS);
        int[] sampledPoints = Vectors.evenly(km2.length, MOST_POINTS);
        double[][] means = new double[each.size()][km2.length];
        RunningVariance ofSum = new RunningVariance(km2.length);
        RunningVariance ofRatio = new RunningVariance(km2.length);
        LevelScale scale = first.family().scale();
        List<double[][]> covariances = new ArrayList<>();
        double[] sum = new double[km2.length];
        for (int draw = 0; draw < first.draws(); draw++) {
            progress.check();
            Arrays.fill(sum, 0);
            for (int c = 0; c < each.size(); c++) {
                double[] cpue = each.get(c).evaluate(draw);
                Vectors.add(sum, 1, cpue);
                Vectors.add(means[c], 1.0 / first.draws(), cpue);
            }
            Arrays.setAll(sum, i -> scale.level(sum[i]));
            ofSum.add(sum);
            pair.ifPresent(two -> ofRatio.add(Vectors.plus(
                    each.get(two.bycatch()).level(), -1, each.get(two.target()).level())));
            if (Arrays.binarySearch(sampledDraws, draw) >= 0) {
                covariances.add(covariance(
                        each.stream()
                                .map(own -> Vectors.select(own.level(), sampledPoints))
                                .toList(),
                        Vectors.select(km2, sampledPoints)));
            }
        }
        return new Step(
                new Estimated(Vectors.times(each.size(), Vectors.mean(means)), ofSum.variance()),
                pair.filter(two -> scale instanceof LevelScale.Log)
                        .map(two -> new Estimated(
                                IntStream.range(0, km2.length)
                                        .mapToDouble(i -> means[two.bycatch()][i] / means[two.target()][i])
                                        .toArray(),
                                ofRatio.variance())),
                covariances);
    }

    /** Returns the covariance of some maps, with each point weighted by its area. */
    private static double[][] covariance(List<double[]> maps, double[] km2) {
        List<double[]> centred = maps.stream()
                .map(map -> {
                    double mean = Vectors.dot(map, km2) / Vectors.sum(km2);
                    return IntStream.range(0, map.length)
                            .mapToDouble(i -> (map[i] - mean) * Math.sqrt(km2[i]))
                            .toArray();
                })
                .toList();
        return centred.stream()
                .map(a -> centred.stream().mapToDouble(b -> Vectors.dot(a, b)).toArray())
                .toArray(double[][]::new);
    }
}
