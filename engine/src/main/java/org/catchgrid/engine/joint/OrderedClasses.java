package org.catchgrid.engine.joint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.InTime;
import org.catchgrid.engine.term.Term;
import org.catchgrid.engine.term.UnitVariance;

/**
 * Correlates a field between ordered classes, such as ages: {@code w_c = sd_c u_c}, where the {@code u_c} have unit
 * variance and a correlation of {@code rho^|c - d|}. Each class keeps its own standard deviation, and they share the
 * field's other hyperparameters.
 */
public final class OrderedClasses {
    private static final Range CORRELATIONS = new Range(-1, 1);

    private final int rho;
    private final int[] sds;

    /**
     * Joins some effects, in the order of their classes. Their terms are alike, and have a standard deviation as their
     * first hyperparameter.
     *
     * @param name of the correlation between neighbouring classes
     */
    public OrderedClasses(JointModelBuilder joint, List<MemberEffect> effects, String name) {
        Effect first = joint.alike(effects);
        Term unit = new UnitVariance(first.term());
        int[] common = IntStream.rangeClosed(1, unit.hyperparameters().size())
                .map(which -> joint.tie(effects, which))
                .toArray();
        Dynamics chain = new Dynamics.Autoregression(CORRELATIONS);
        rho = joint.addParameter(first.part(), chain.hyperparameters().get(0).named(name));
        Term all = new InTime(
                unit, chain, IntStream.range(1, effects.size()).map(c -> 1).toArray());
        int from = joint.addBlock(
                first.part(),
                "",
                all,
                IntStream.concat(Arrays.stream(common), IntStream.of(rho)).toArray());
        sds = effects.stream()
                .mapToInt(effect -> joint.position(joint.parameterOf(effect, 0)))
                .toArray();
        for (int c = 0; c < sds.length; c++) {
            joint.express(effects.get(c), List.of(new JointModel.Loading(from + c * unit.size(), sds[c], 1)));
        }
    }

    /**
     * Returns the covariance between the classes' fields at one place, at given values of the joint hyperparameters.
     */
    public double[][] covariance(double[] values) {
        return IntStream.range(0, sds.length)
                .mapToObj(c -> IntStream.range(0, sds.length)
                        .mapToDouble(d -> values[sds[c]] * values[sds[d]] * Math.pow(values[rho], Math.abs(c - d)))
                        .toArray())
                .toArray(double[][]::new);
    }
}
