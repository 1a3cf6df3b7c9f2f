package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.joint.FactorRotation;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.JoinedField;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/**
 * The shared factors of one field, turned so that the first explains most.
 *
 * @param loadings for each of the field's categories, on each factor
 * @param explained each factor's share of the field's variance, summed over the categories
 * @param maps for each factor, its posterior mean at the prediction points, by time step. A field that does not change
 *     at each step has one map
 */
public record FactorMaps(
        JoinedField field,
        List<List<Summary>> loadings,
        double[] explained,
        List<NavigableMap<Integer, double[]>> maps) {
    /**
     * Summarises a field that has factors.
     *
     * @param model that of the field's first category
     */
    public static FactorMaps of(JoinedField field, Posterior whole, CatchModel model) {
        FactorRotation rotation = new FactorRotation(field.factors().orElseThrow(), whole);
        IntervalLevel level = IntervalLevel.of(model.study().analysis());
        List<double[][]> draws =
                IntStream.range(0, whole.draws()).mapToObj(rotation::loadings).toList();
        int count = draws.get(0)[0].length;
        List<List<Summary>> loadings = IntStream.range(0, field.effects().size())
                .mapToObj(c -> IntStream.range(0, count)
                        .mapToObj(j -> level.summarise(
                                draws.stream().mapToDouble(own -> own[c][j]).toArray()))
                        .toList())
                .toList();
        double[] variances = IntStream.range(0, count)
                .mapToDouble(j -> draws.stream()
                        .flatMap(Arrays::stream)
                        .mapToDouble(row -> row[j] * row[j])
                        .sum())
                .toArray();
        double[][] means = new double[count][rotation.fields(0)[0].length];
        for (int draw = 0; draw < whole.draws(); draw++) {
            double[][] own = rotation.fields(draw);
            IntStream.range(0, count).forEach(j -> Vectors.add(means[j], 1.0 / whole.draws(), own[j]));
        }
        return new FactorMaps(
                field, loadings, Vectors.times(1 / Vectors.sum(variances), variances), overGround(field, means, model));
    }

    /** Each factor is put in the place of the category's own field, whose design then carries it to the points. */
    private static List<NavigableMap<Integer, double[]>> overGround(
            JoinedField field, double[][] means, CatchModel model) {
        LatentModel own = model.models().get(field.model());
        List<NavigableMap<Integer, double[]>> maps = Stream.<NavigableMap<Integer, double[]>>generate(TreeMap::new)
                .limit(means.length)
                .toList();
        for (int time = 0;
                time < model.study().records().times().size()
                        && (maps.get(0).isEmpty() || field.call().option("time").isPresent());
                time++) {
            SparseRows design = model.designs()
                    .overGround(time)
                    .get(0)
                    .designs()
                    .get(model.family().parts().indexOf(field.part()))
                    .field();
            for (int j = 0; j < means.length; j++) {
                double[] latent = new double[own.size()];
                System.arraycopy(
                        means[j], 0, latent, own.offset(field.effects().get(0).effect()), means[j].length);
                double[] map = IntStream.range(0, design.rows())
                        .mapToDouble(point -> design.dot(point, latent))
                        .toArray();
                // The field of a block of years is zero outside that block.
                if (Vectors.largest(map) > 0) {
                    maps.get(j).put(time, map);
                }
            }
        }
        return maps;
    }

    /** Names a factor, counted from 0, as in "Factor 1 of matern". */
    public String title(int factor) {
        return "Factor " + (factor + 1) + " of " + field.title();
    }

    /** Returns one scale for all the factors and times. */
    public Scale scale() {
        return Scale.aboutZero(maps.stream()
                .flatMap(own -> own.values().stream())
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }
}
