package org.catchgrid.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.SignedChi;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Term;
import org.catchgrid.engine.term.UnitVariance;

/**
 * Makes a field of each of several members a weighted sum of a few common fields of unit variance: {@code w_c = Σ L[c,
 * j] u_j} (Thorson and others, 2015). The factors share the field's other hyperparameters, and a member's standard
 * deviation is the length of its row of loadings.
 *
 * <p>Turning {@code L} changes nothing, so each factor has an <em>anchor</em>: a member whose loadings on all later
 * factors are zero. The loadings have normal priors, but a chi for an anchor's own, which makes the prior of
 * {@code L Lᵀ} the same whichever members those are (Leung and Drton, 2016). An anchor's loading is not held above zero
 * by a log, since the records fix the ratios of loadings far better than their common scale, and in logs that ridge
 * would be curved. {@link FactorRotation} fixes the signs and the orientation for reporting.
 */
public final class SharedFactors {
    /**
     * A loading's prior standard deviation, in spreads of its predictor. The default prior of a field's sd has 5%
     * beyond that.
     */
    private static final double PRIOR_SD = 2;

    private final List<List<JointModel.Loading>> loadings = new ArrayList<>();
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
        Term unit = new UnitVariance(first.term());
        size = unit.size();
        int[] common = IntStream.rangeClosed(1, unit.hyperparameters().size())
                .map(which -> joint.tie(effects, which))
                .toArray();
        starts = IntStream.range(0, count)
                .map(j -> joint.addBlock(first.part(), "", unit, common))
                .toArray();
        // A field's sd starts at half the spread of its predictor, and the loadings are measured in that spread.
        double[] spreads = effects.stream()
                .mapToDouble(effect -> 2
                        * joint.declared(joint.parameterOf(effect, 0))
                                .hyperparameter()
                                .start())
                .toArray();
        FactorStart start = FactorStart.of(rough, spreads, count);
        for (int c = 0; c < effects.size(); c++) {
            MemberEffect effect = effects.get(c);
            int anchored = start.anchors().indexOf(c);
            List<JointModel.Loading> row = new ArrayList<>();
            for (int j = 0; j < (anchored < 0 ? count : anchored + 1); j++) {
                String own = JointModel.labelled(joint.label(effect.member()), "loading" + (j + 1) + "(" + name + ")");
                double value = start.loadings()[c][j];
                Hyperparameter loading = new Hyperparameter(
                        own,
                        Range.REAL,
                        j == anchored ? new SignedChi(count - j, PRIOR_SD) : new Normal(0, PRIOR_SD),
                        value,
                        value / 2);
                row.add(new JointModel.Loading(starts[j], joint.addParameter(first.part(), loading), spreads[c]));
            }
            loadings.add(row);
            joint.express(effect, row);
            joint.derive(
                    joint.parameterOf(effect, 0),
                    values -> Math.sqrt(row.stream()
                            .mapToDouble(each -> Math.pow(each.value(values), 2))
                            .sum()));
        }
    }

    /** Returns {@code L} at given values of the joint hyperparameters: {@code [member][factor]}. */
    public double[][] loadings(double[] values) {
        return loadings.stream()
                .map(row -> Arrays.copyOf(
                        row.stream()
                                .mapToDouble(loading -> loading.value(values))
                                .toArray(),
                        starts.length))
                .toArray(double[][]::new);
    }

    /**
     * Tells whether one of the joint hyperparameters is among these loadings, which mean little until they are turned.
     */
    public boolean hasLoading(int parameter) {
        return loadings.stream().flatMap(List::stream).anyMatch(loading -> loading.parameter() == parameter);
    }

    /** Picks the factors out of the joint latent values: {@code [factor][position in the field]}. */
    public double[][] fields(double[] latent) {
        return Arrays.stream(starts)
                .mapToObj(from -> Arrays.copyOfRange(latent, from, from + size))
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
