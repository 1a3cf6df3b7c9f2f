package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The prediction over a set of points at one time.
 *
 * @param cpue each point's posterior mean CPUE
 * @param effect what the spatial terms do to each point's level, averaged over draws and shown on the family's
 *     {@link LevelScale}: for a log scale, the geometric mean of the multiplier
 * @param variance the posterior variance of each point's level
 * @param mean each draw's mean CPUE over the ground, weighted by area
 * @param median each draw's CPUE below which half of the ground lies
 * @param subsetMean each draw's mean over the chosen subset of the ground; NaN if that is empty
 */
public record Surface(
        double[] cpue, double[] effect, double[] variance, double[] mean, double[] median, double[] subsetMean) {
    /**
     * Streams every draw through the points.
     *
     * @param area each point's area, in any unit
     * @param subset the points that {@code subsetMean} covers
     */
    public static Surface predict(Fit fit, Places places, double[] area, BitSet subset, Progress progress) {
        int points = area.length;
        int draws = fit.draws();
        LevelScale scale = fit.family().scale();
        DrawEvaluator evaluator = new DrawEvaluator(fit, places);
        double[] subsetArea = IntStream.range(0, points)
                .mapToDouble(i -> subset.get(i) ? area[i] : 0)
                .toArray();
        double total = Arrays.stream(area).sum();
        double subsetTotal = Arrays.stream(subsetArea).sum();
        Surface sums = new Surface(
                new double[points],
                new double[points],
                new double[points],
                new double[draws],
                new double[draws],
                new double[draws]);
        WeightedMedian median = new WeightedMedian(area);
        double[] level = new double[points];
        double[] meanLevel = new double[points];
        double[] cpue = new double[points];
        for (int draw = 0; draw < draws; draw++) {
            progress.check();
            evaluator.evaluate(draw, level, sums.effect);
            double share = 1.0 / (draw + 1);
            for (int i = 0; i < points; i++) {
                cpue[i] = scale.cpue(level[i]);
                // Welford's update, which loses no digits when the variance is small beside the mean.
                double change = level[i] - meanLevel[i];
                meanLevel[i] += change * share;
                sums.variance[i] += change * (level[i] - meanLevel[i]);
            }
            Vectors.add(sums.cpue, 1.0 / draws, cpue);
            sums.mean[draw] = Vectors.dot(area, cpue) / total;
            sums.subsetMean[draw] = Vectors.dot(subsetArea, cpue) / subsetTotal;
            sums.median[draw] = median.of(cpue);
        }
        Arrays.setAll(sums.effect, i -> scale.effect(sums.effect[i] / draws));
        Arrays.setAll(sums.variance, i -> sums.variance[i] / (draws - 1));
        return sums;
    }
}
