package org.catchgrid.engine.family;

import java.util.ArrayList;
import java.util.List;

/**
 * Expected CPUE on the family's {@link LevelScale}: a constant, plus a term for each linear predictor.
 *
 * @param terms in the order of {@link Family#parts}
 */
public record Expectation(double constant, List<Expectation.Term> terms) {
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
            double sign = this == CHANCE ? 1 : -1;
            for (int i = 0; this != LINEAR && i < eta.length; i++) {
                eta[i] = Logistic.logProbability(sign * eta[i]);
            }
        }
    }

    /** Returns the expectation whose level is a constant plus its one predictor. */
    static Expectation linear(double constant) {
        return new Expectation(constant, List.of(Term.LINEAR));
    }

    /** Returns this with one more predictor. */
    Expectation and(Term term) {
        List<Term> more = new ArrayList<>(terms);
        more.add(term);
        return new Expectation(constant, List.copyOf(more));
    }

    /** Returns the level at given predictors. */
    public double level(double[] eta) {
        double level = constant;
        for (int part = 0; part < terms.size(); part++) {
            level += terms.get(part).at(eta[part]);
        }
        return level;
    }
}
