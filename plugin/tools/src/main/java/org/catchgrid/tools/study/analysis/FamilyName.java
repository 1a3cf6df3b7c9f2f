package org.catchgrid.tools.study.analysis;

import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.Binomial;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Gamma;
import org.catchgrid.engine.family.GammaDistribution;
import org.catchgrid.engine.family.Gaussian;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.LognormalDistribution;
import org.catchgrid.engine.family.Nb1Distribution;
import org.catchgrid.engine.family.Nb2Distribution;
import org.catchgrid.engine.family.NbDistribution;
import org.catchgrid.engine.family.PoissonDistribution;
import org.catchgrid.engine.family.PoissonLinkDelta;
import org.catchgrid.engine.family.StudentT;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.family.ZeroInflated;
import org.catchgrid.engine.family.ZeroInflatedLognormal;

/** The families that an analysis can name. */
public enum FamilyName {
    DELTA_LOGNORMAL,
    DELTA_GAMMA,
    POISSON_LINK_LOGNORMAL,
    POISSON_LINK_GAMMA,
    ZERO_INFLATED_LOGNORMAL,
    TWEEDIE,
    LOGNORMAL,
    GAMMA,
    STUDENT_T,
    GAUSSIAN,
    BERNOULLI,
    BINOMIAL,
    POISSON,
    NB1,
    NB2,
    NB,
    ZERO_INFLATED_POISSON,
    ZERO_INFLATED_NB1,
    ZERO_INFLATED_NB2,
    ZERO_INFLATED_NB;

    /**
     * Makes the family.
     *
     * @param added the constant inside the log, which only the lognormal uses
     */
    public Family create(double added) {
        return switch (this) {
            case DELTA_LOGNORMAL -> new Delta(new Lognormal(0));
            case DELTA_GAMMA -> new Delta(new Gamma());
            case POISSON_LINK_LOGNORMAL -> new PoissonLinkDelta(new LognormalDistribution());
            case POISSON_LINK_GAMMA -> new PoissonLinkDelta(new GammaDistribution());
            case ZERO_INFLATED_LOGNORMAL -> new ZeroInflatedLognormal();
            case TWEEDIE -> new Tweedie();
            case LOGNORMAL -> new Lognormal(added);
            case GAMMA -> new Gamma();
            case STUDENT_T -> new StudentT();
            case GAUSSIAN -> new Gaussian();
            case BERNOULLI -> new Bernoulli();
            case BINOMIAL -> new Binomial();
            case POISSON -> new Counts(new PoissonDistribution());
            case NB1 -> new Counts(new Nb1Distribution());
            case NB2 -> new Counts(new Nb2Distribution());
            case NB -> new Counts(new NbDistribution());
            case ZERO_INFLATED_POISSON -> new Counts(new ZeroInflated(new PoissonDistribution()));
            case ZERO_INFLATED_NB1 -> new Counts(new ZeroInflated(new Nb1Distribution()));
            case ZERO_INFLATED_NB2 -> new Counts(new ZeroInflated(new Nb2Distribution()));
            case ZERO_INFLATED_NB -> new Counts(new ZeroInflated(new NbDistribution()));
        };
    }

    /** Tells whether what it predicts is a probability, and not CPUE. */
    public boolean predictsChance() {
        return this == BERNOULLI || this == BINOMIAL;
    }

    /** Tells whether its chance of a catch is a binomial of its own, which can take pooled records. */
    public boolean hasBinomialPart() {
        return this == DELTA_LOGNORMAL || this == DELTA_GAMMA || this == ZERO_INFLATED_LOGNORMAL;
    }
}
