package org.catchgrid.tools.guide;

import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.study.declare.Value;

/**
 * A column that the model could use.
 *
 * @param holds what it holds, in a few words
 * @param factor whether a formula takes it as a factor without being told
 * @param effects the ways in which it can enter, the most fitting first
 * @param raster for habitat, the raster that maps it
 */
public record CovariateChoice(
        String name,
        String holds,
        boolean factor,
        List<CovariateEffect> effects,
        CovariateChoice.Role role,
        Optional<Value> raster) {
    /** What a covariate does in prediction. */
    public enum Role {
        /** It is held at one value, unless the user gives it a raster. */
        CATCHABILITY,
        /** It is held at one value, and no raster could map it. */
        ONLY_CATCHABILITY,
        /** It varies over the map by the raster that the user has given the column. */
        HABITAT,
        /** It varies over the map, and another setting says so. */
        ONLY_HABITAT
    }

    /** Spells its name for a formula. */
    String spelt() {
        return new Expression.Name(name).text();
    }

    /** Spells its term. */
    String term(CovariateEffect effect) {
        return switch (effect) {
            case FACTOR -> factor ? spelt() : "factor(" + spelt() + ")";
            case RANDOM -> "(1 | " + spelt() + ")";
            case DOME -> "poly(" + spelt() + ", 2)";
            case SMOOTH -> "s(" + spelt() + ")";
            case LINE, NONE, OTHER -> spelt();
        };
    }
}
