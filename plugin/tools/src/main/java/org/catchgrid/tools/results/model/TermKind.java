package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.domain.Domain;

/**
 * A kind of term that a formula writes as a call, such as {@code car()} or {@code s(depth)}. Each kind is one class,
 * listed in {@link TermKinds}; nothing else knows its name.
 */
public abstract class TermKind {
    /** What a kind of term does in a model, in the order in which a model is built up step by step. */
    public enum Category {
        /** A level that moves through time. */
        TIME_SERIES,
        /** A curve of a covariate. */
        SMOOTH,
        /** An effect for each level of its arguments, which are therefore factors. */
        RANDOM_EFFECT,
        /** A coefficient that differs between time steps or groups. */
        VARYING_COEFFICIENT,
        /** A spatial field. */
        FIELD
    }

    private final String function;
    private final Category category;

    TermKind(String function, Category category) {
        this.function = function;
        this.category = category;
    }

    /** Returns the name that formulas call it by. */
    public final String function() {
        return function;
    }

    /** Tells what one call of it does. */
    public Category category(Expression.Call call) {
        return category;
    }

    /** Tells whether its latent values lie on the domain's mesh. */
    boolean needsMesh() {
        return false;
    }

    /**
     * Makes the terms that one call stands for.
     *
     * @param formula the whole of it, for terms that share parameters
     * @throws InputException if the call's arguments or options are wrong
     */
    abstract List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context);

    /** Describes one call for a methods paragraph, as a phrase that can follow "The term is". */
    public abstract String describe(Expression.Call call, Domain domain);
}
