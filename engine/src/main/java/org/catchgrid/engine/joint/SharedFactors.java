package org.catchgrid.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Makes a field of each of several members a weighted sum of a few common fields of unit variance: {@code w_c = Σ L[c,
 * j] u_j} (Thorson and others, 2015). The factors share the field's other hyperparameters, and a member's standard
 * deviation is the length of its row of loadings.
 *
 * <p>Turning {@code L} changes nothing, so each factor has an <em>anchor</em>: a member whose loading on it is
 * positive, and on later factors zero. The unknowns are the anchor's loading, which is the standard deviation of a
 * latent field and has the prior of one, and the other loadings as multiples of it. The records fix those ratios far
 * better than the common scale, so in these coordinates the posterior has no curved ridge. {@link FactorRotation} turns
 * the factors for reporting.
 */
public final class SharedFactors {
    /**
     * The anchor is the member that seemed to load most, so a ratio is seldom above 1. This leaves room for a wrong
     * guess.
     */
    private static final Normal RATIO = new Normal(0, 1.5);

    private final List<List<JointModel.Loading>> ratios = new ArrayList<>();
    private final int[] sds;
    private final int[] starts;
    private final int size;

    /**
     * Joins some effects, whose terms are alike and have a standard deviation as their first hyperparameter.
     *
     * @param name what the loadings are reported under, such as {@code matern}
     * @param count of factors: from 1 to the number of effects
     * @param rough a first guess at each effect's latent values, from which the anchors and the start are chosen
     */
    public SharedFactors(
            JointModelBuilder joint, List<MemberEffect> effects, String name, int count, List<double[]> rough) {
        if (count < 1 || count > effects.size()) {
            throw new IllegalArgumentException("There must be from 1 to " + effects.size() + " factors");
        }
        Effect first = joint.alike(effects);
        size = first.term().size();
        int[] common = IntStream.range(1, first.term().hyperparameters().size())
                .map(which -> joint.tie(effects, which))
                .toArray();
        List<Hyperparameter> own = effects.stream()
                .map(effect -> joint.declared(joint.parameterOf(effect, 0)).hyperparameter())
                .toList();
        // A field's sd starts at half the spread of its predictor, and the ratios are measured in those spreads.
        double[] spreads = own.stream().mapToDouble(sd -> 2 * sd.start()).toArray();
        FactorStart start = FactorStart.of(rough, spreads, count);
        sds = new int[count];
        starts = new int[count];
        for (int j = 0; j < count; j++) {
            int anchor = start.anchors().get(j);
            double value = spreads[anchor] * start.loadings()[anchor][j];
            sds[j] = joint.addParameter(
                    first.part(),
                    new Hyperparameter(
                            "sd(factor " + (j + 1) + " of " + name + ")",
                            Range.POSITIVE,
                            own.get(anchor).prior(),
                            value,
                            value / 2));
            starts[j] = joint.addBlock(
                    first.part(),
                    "",
                    first.term(),
                    IntStream.concat(IntStream.of(sds[j]), Arrays.stream(common))
                            .toArray());
        }
        for (int c = 0; c < effects.size(); c++) {
            List<JointModel.Loading> row = new ArrayList<>();
            for (int j = 0; j < count && !start.anchors().subList(0, j).contains(c); j++) {
                int anchor = start.anchors().get(j);
                double ratio = start.loadings()[c][j] / start.loadings()[anchor][j];
                String label = JointModel.labelled(
                        joint.label(effects.get(c).member()), "loading(factor " + (j + 1) + " of " + name + ")");
                row.add(
                        c == anchor
                                ? JointModel.Loading.identity(starts[j])
                                : new JointModel.Loading(
                                        starts[j],
                                        joint.addParameter(
                                                first.part(),
                                                new Hyperparameter(label, Range.REAL, RATIO, ratio, ratio)),
                                        spreads[c] / spreads[anchor]));
            }
            ratios.add(row);
            joint.express(effects.get(c), row);
            joint.derive(
                    joint.parameterOf(effects.get(c), 0), values -> Math.sqrt(StatUtils.sumSq(loadings(row, values))));
        }
    }

    private double[] loadings(List<JointModel.Loading> row, double[] values) {
        return IntStream.range(0, sds.length)
                .mapToDouble(j -> j < row.size() ? values[sds[j]] * row.get(j).value(values) : 0)
                .toArray();
    }

    /** Returns {@code L} at given values of the joint hyperparameters: {@code [member][factor]}. */
    public double[][] loadings(double[] values) {
        return ratios.stream().map(row -> loadings(row, values)).toArray(double[][]::new);
    }

    /**
     * Tells whether one of the joint hyperparameters is part of these loadings, which mean little until they are
     * turned.
     */
    public boolean hasLoading(int parameter) {
        return IntStream.concat(
                        Arrays.stream(sds),
                        ratios.stream().flatMap(List::stream).mapToInt(JointModel.Loading::parameter))
                .anyMatch(own -> own == parameter);
    }

    /** Returns the factors of one joint draw, scaled to unit variance: {@code [factor][position in the field]}. */
    public double[][] fields(double[] latent, double[] values) {
        return IntStream.range(0, sds.length)
                .mapToObj(
                        j -> Vectors.times(1 / values[sds[j]], Arrays.copyOfRange(latent, starts[j], starts[j] + size)))
                .toArray(double[][]::new);
    }

    /** Returns {@code L Lᵀ}, the covariance between the members' fields at one place. */
    public double[][] covariance(double[] values) {
        double[][] rows = loadings(values);
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(rows)
                        .mapToDouble(other -> Vectors.dot(row, other))
                        .toArray())
                .toArray(double[][]::new);
    }
}
