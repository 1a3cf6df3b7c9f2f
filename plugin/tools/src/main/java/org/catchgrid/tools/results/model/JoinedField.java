package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.joint.SharedFactors;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.tools.base.expression.Expression;

/**
 * A field that several categories have in common.
 *
 * @param name as in its parameters' names, such as {@code matern:time}
 * @param model which of each category's {@link CatchModel#models} it is in, and so which joint model
 * @param effects its place in each category's model; the members are positions among the categories
 * @param covariance between the categories' fields at one place, given the joint hyperparameters
 * @param factors empty for ordered classes
 */
public record JoinedField(
        String name,
        Part part,
        Expression.Call call,
        int model,
        List<MemberEffect> effects,
        Function<double[], double[][]> covariance,
        Optional<SharedFactors> factors) {
    /** Returns its name, behind that of its part unless that is the main one. */
    public String title() {
        return part == Part.MAIN ? name : part.label() + " " + name;
    }

    /** Returns the positions of its categories. */
    public int[] categories() {
        return effects.stream().mapToInt(MemberEffect::member).toArray();
    }
}
