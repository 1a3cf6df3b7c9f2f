package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.tools.results.model.JoinedField;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/**
 * The correlations between some categories in one respect.
 *
 * @param of what is correlated: {@link #OF_MAPS}, or a joined field's part and name
 * @param categories the positions of the rows and columns among all the categories
 */
public record CategoryCorrelations(String of, int[] categories, List<List<Summary>> values) {
    /** The whole predicted maps, with the effects of depth and every other term. */
    public static final String OF_MAPS = "predicted maps";

    /** Turns each draw of a covariance matrix into correlations, and only then summarises. */
    static CategoryCorrelations of(String of, int[] categories, List<double[][]> covariances, IntervalLevel level) {
        return new CategoryCorrelations(
                of,
                categories,
                IntStream.range(0, categories.length)
                        .mapToObj(a -> IntStream.range(0, categories.length)
                                .mapToObj(b -> level.summarise(covariances.stream()
                                        .mapToDouble(own -> own[a][b] / Math.sqrt(own[a][a] * own[b][b]))
                                        .toArray()))
                                .toList())
                        .toList());
    }

    /** Returns those of a joined field, given the posterior of its joint model. */
    public static CategoryCorrelations of(JoinedField field, Posterior whole, IntervalLevel level) {
        return of(
                field.title(),
                field.categories(),
                Arrays.stream(whole.hyperparameters()).map(field.covariance()).toList(),
                level);
    }
}
