package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** A model of catch given effort and linear predictors. Families are immutable. */
public interface Family {
    /** Lists the roles of the linear predictors, in the order in which the responses hold them. */
    List<Part> parts();

    /** Says why this family cannot have produced a catch, as a phrase such as "is zero"; empty if it can. */
    Optional<String> objection(double amount);

    /** Turns catches, none of which has an {@link #objection}, into the data that are fitted. */
    List<Response> responses(Catches catches);

    /** Returns the expected CPUE for given values of the responses' parameters, one after the other. */
    Expectation expectation(double[] parameters, Standard standard);

    /**
     * Draws the catch of one record.
     *
     * @param parameters the responses' parameters, one after the other
     * @param eta the predictors without offsets, in the order of {@link #parts}; not changed
     */
    double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random);

    /** Returns the scale of the levels that {@link #expectation} gives. */
    default LevelScale scale() {
        return new LevelScale.Log(0);
    }

    /**
     * Returns a record's observed value of the quantity that is predicted, usually its CPUE. The nominal index is the
     * mean of these.
     */
    default double observed(Catches catches, int record) {
        return catches.cpue(record);
    }
}
