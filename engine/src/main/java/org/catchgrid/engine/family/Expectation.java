package org.catchgrid.engine.family;

/** Expected CPUE as a function of the linear predictors. */
public interface Expectation {
    /**
     * Returns expected CPUE on the family's {@link LevelScale}, for predictors in the order of {@link Family#parts}.
     */
    double level(double[] eta);
}
