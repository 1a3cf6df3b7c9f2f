package org.catchgrid.engine.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.catchgrid.engine.internal.ArrayMath;

/**
 * Expected CPUE on the family's {@link LevelScale}: a constant, plus a term for each linear predictor.
 *
 * @param terms in the order of {@link Family#parts}
 * @param curve what the first predictor is passed through before its term, if anything
 */
public record Expectation(double constant, List<Expectation.Term> terms, Optional<DoubleUnaryOperator> curve) {
    /** Makes an expectation with no curve. */
    public Expectation(double constant, List<Expectation.Term> terms) {
        this(constant, terms, Optional.empty());
    }

    /** What a predictor adds to the level. */
    public enum Term {
        /** The predictor itself. */
        LINEAR,
        /** {@code log p}, where the predictor is {@code logit p}. */
        CHANCE,
        /** {@code log(1 - p)}, where the predictor is {@code logit p}. */
        COMPLEMENT;

        /** Returns the term at a value of its predictor. */
        double at(double eta) {
            return this == LINEAR ? eta : Logistic.logProbability(this == CHANCE ? eta : -eta);
        }

        /** Replaces each value of its predictor with the term. */
        public void apply(double[] eta) {
            apply(eta, new double[eta.length]);
        }

        private void apply(double[] eta, double[] scratch) {
            if (this != LINEAR) {
                ArrayMath.logLogistic(eta, this == CHANCE ? 1 : -1, scratch);
            }
        }
    }

    /** Returns the expectation whose level is a constant plus its one predictor. */
    static Expectation linear(double constant) {
        return new Expectation(constant, List.of(Term.LINEAR));
    }

    /** Returns the expectation whose level is a constant plus a function of its one predictor. */
    static Expectation curved(double constant, DoubleUnaryOperator curve) {
        return new Expectation(constant, List.of(Term.LINEAR), Optional.of(curve));
    }

    /** Tells whether a predictor is added to the level as it is. */
    public boolean isLinear(int part) {
        return terms.get(part) == Term.LINEAR && !isCurved(part);
    }

    private boolean isCurved(int part) {
        return part == 0 && curve.isPresent();
    }

    /** Replaces each value of one predictor with what it adds to the level. */
    public void apply(int part, double[] eta) {
        apply(part, eta, new double[eta.length]);
    }

    /** Does the same, and overwrites a second array of the same length. */
    public void apply(int part, double[] eta, double[] scratch) {
        if (isCurved(part)) {
            Arrays.setAll(eta, i -> curve.orElseThrow().applyAsDouble(eta[i]));
        }
        terms.get(part).apply(eta, scratch);
    }

    /** Returns this with one more predictor. */
    Expectation and(Term term) {
        List<Term> more = new ArrayList<>(terms);
        more.add(term);
        return new Expectation(constant, List.copyOf(more), curve);
    }

    /** Returns the level at given predictors. */
    public double level(double[] eta) {
        double level = constant;
        for (int part = 0; part < terms.size(); part++) {
            level += term(part, eta[part]);
        }
        return level;
    }

    /** Returns what one predictor adds to the level. */
    public double term(int part, double eta) {
        return terms.get(part).at(isCurved(part) ? curve.orElseThrow().applyAsDouble(eta) : eta);
    }
}
