package org.catchgrid.tools.study.analysis;

import java.util.Set;
import java.util.function.DoubleFunction;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.BernoulliCloglog;
import org.catchgrid.engine.family.BetaBinomial;
import org.catchgrid.engine.family.BetaProportion;
import org.catchgrid.engine.family.Binomial;
import org.catchgrid.engine.family.CensoredCounts;
import org.catchgrid.engine.family.CensoredNb2Distribution;
import org.catchgrid.engine.family.CensoredPoissonDistribution;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Distribution;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Gamma;
import org.catchgrid.engine.family.GammaDistribution;
import org.catchgrid.engine.family.Gaussian;
import org.catchgrid.engine.family.GeneralisedGamma;
import org.catchgrid.engine.family.GeneralisedGammaDistribution;
import org.catchgrid.engine.family.Hurdle;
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

/** The families that an analysis can name. Each constant declares all that the tools know of one. */
public enum FamilyName {
    DELTA_LOGNORMAL(added -> new Delta(new Lognormal(0)), delta("lognormal"), Trait.BINOMIAL_PART, Trait.LOGNORMAL),
    DELTA_GAMMA(added -> new Delta(new Gamma()), delta("gamma"), Trait.BINOMIAL_PART),
    DELTA_GENGAMMA(
            added -> new Delta(new GeneralisedGamma()),
            delta("generalised gamma"),
            Trait.BINOMIAL_PART,
            Trait.GENERALISED_GAMMA),
    POISSON_LINK_LOGNORMAL(
            added -> new PoissonLinkDelta(new LognormalDistribution()),
            poissonLink("lognormal"),
            Trait.POISSON_LINK,
            Trait.LOGNORMAL),
    POISSON_LINK_GAMMA(
            added -> new PoissonLinkDelta(new GammaDistribution()), poissonLink("gamma"), Trait.POISSON_LINK),
    POISSON_LINK_GENGAMMA(
            added -> new PoissonLinkDelta(new GeneralisedGammaDistribution()),
            poissonLink("generalised gamma"),
            Trait.POISSON_LINK,
            Trait.GENERALISED_GAMMA),
    ZERO_INFLATED_LOGNORMAL(
            added -> new ZeroInflatedLognormal(), delta("lognormal"), Trait.BINOMIAL_PART, Trait.LOGNORMAL),
    TWEEDIE(added -> new Tweedie(), offset("Tweedie"), Trait.LOG_RATE),
    LOGNORMAL(Lognormal::new, "The log of CPUE was taken to be normal", Trait.LOGNORMAL, Trait.TAKES_CONSTANT),
    GAMMA(added -> new Gamma(), "CPUE followed a gamma distribution with a log link", Trait.LOG_RATE, Trait.FITS_CPUE),
    GENGAMMA(
            added -> new GeneralisedGamma(),
            "CPUE followed a generalised gamma distribution with a log link",
            Trait.LOG_RATE,
            Trait.FITS_CPUE,
            Trait.GENERALISED_GAMMA),
    STUDENT_T(added -> new StudentT(), "The log of CPUE followed Student's t distribution"),
    GAUSSIAN(
            added -> new Gaussian(),
            "The response was taken to be normal, with an identity link",
            Trait.TAKES_NEGATIVES),
    BERNOULLI(
            added -> new Bernoulli(),
            "Presence or absence followed a Bernoulli distribution with a logit link",
            Trait.PREDICTS_CHANCE,
            Trait.PRESENCE_ONLY),
    BERNOULLI_CLOGLOG(
            added -> new BernoulliCloglog(),
            "Presence or absence followed a Bernoulli distribution with a complementary log-log link,"
                    + " with log effort as an offset",
            Trait.PRESENCE_ONLY,
            Trait.LOG_RATE),
    BINOMIAL(
            added -> new Binomial(),
            "The catch was binomial in its trials, with a logit link",
            Trait.PREDICTS_CHANCE,
            Trait.CATCH_IS_SUCCESSES),
    BETA_BINOMIAL(
            added -> new BetaBinomial(),
            "The catch was beta-binomial in its trials, with a logit link",
            Trait.PREDICTS_CHANCE,
            Trait.CATCH_IS_SUCCESSES),
    BETA(
            added -> new BetaProportion(),
            "The response was a proportion, and followed a beta distribution with a logit link",
            Trait.PREDICTS_CHANCE,
            Trait.PROPORTION,
            Trait.SINGLE_SETS),
    POISSON(added -> new Counts(new PoissonDistribution()), offset("Poisson"), Trait.LOG_RATE),
    CENSORED_POISSON(
            added -> new CensoredCounts(new CensoredPoissonDistribution()),
            offset("censored Poisson"),
            Trait.LOG_RATE,
            Trait.CENSORED,
            Trait.SINGLE_SETS),
    NB1(added -> new Counts(new Nb1Distribution()), offset("negative binomial (nb1)"), Trait.LOG_RATE),
    NB2(added -> new Counts(new Nb2Distribution()), offset("negative binomial (nb2)"), Trait.LOG_RATE),
    NB(added -> new Counts(new NbDistribution()), offset("negative binomial (nb)"), Trait.LOG_RATE),
    CENSORED_NB2(
            added -> new CensoredCounts(new CensoredNb2Distribution()),
            offset("censored negative binomial (nb2)"),
            Trait.LOG_RATE,
            Trait.CENSORED,
            Trait.SINGLE_SETS),
    ZERO_INFLATED_POISSON(added -> inflated(new PoissonDistribution()), offset("zero-inflated Poisson")),
    ZERO_INFLATED_NB1(added -> inflated(new Nb1Distribution()), offset("zero-inflated negative binomial (nb1)")),
    ZERO_INFLATED_NB2(added -> inflated(new Nb2Distribution()), offset("zero-inflated negative binomial (nb2)")),
    ZERO_INFLATED_NB(added -> inflated(new NbDistribution()), offset("zero-inflated negative binomial (nb)")),
    HURDLE_POISSON(added -> new Hurdle(new PoissonDistribution()), hurdle("Poisson"), Trait.HURDLE, Trait.SINGLE_SETS),
    HURDLE_NB1(
            added -> new Hurdle(new Nb1Distribution()),
            hurdle("negative binomial (nb1)"),
            Trait.HURDLE,
            Trait.SINGLE_SETS),
    HURDLE_NB2(
            added -> new Hurdle(new Nb2Distribution()),
            hurdle("negative binomial (nb2)"),
            Trait.HURDLE,
            Trait.SINGLE_SETS),
    HURDLE_NB(
            added -> new Hurdle(new NbDistribution()),
            hurdle("negative binomial (nb)"),
            Trait.HURDLE,
            Trait.SINGLE_SETS);

    /** The ways in which the tools treat some families differently. */
    public enum Trait {
        /** What it predicts is a probability, and not CPUE. */
        PREDICTS_CHANCE,
        /** It sees only whether anything was caught. */
        PRESENCE_ONLY,
        /** Its presence part is the log of a density of groups, and not a logit. */
        POISSON_LINK,
        /** The catch is the number of successes in the records' trials. */
        CATCH_IS_SUCCESSES,
        /** Its chance of a catch is a binomial of its own, which can take pooled records. */
        BINOMIAL_PART,
        /** Its catches are lognormal, so its mean depends on the shape of their upper tail. */
        LOGNORMAL,
        /** Its catches are generalised gamma, which at some shapes has no mean or no variance. */
        GENERALISED_GAMMA,
        /** Its chance of a catch is a binomial of its own, and its counts above zero are truncated. */
        HURDLE,
        /** Some of its catches are only lower bounds. */
        CENSORED,
        /** The catch is itself a proportion, and is never 0 or 1. */
        PROPORTION,
        /** The sum of several of its catches is not of the family, so it takes no pooled records. */
        SINGLE_SETS,
        /** Its one predictor is the log of the mean catch rate, so it can share that with other families. */
        LOG_RATE,
        /** Among those, it takes the catch over the effort as its response, in place of an offset. */
        FITS_CPUE,
        /** It takes a constant inside its log. */
        TAKES_CONSTANT,
        /** Its response may be negative. */
        TAKES_NEGATIVES
    }

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final DoubleFunction<Family> maker;

    private final String sentence;

    @SuppressWarnings("ImmutableEnumChecker") // The set cannot be changed.
    private final Set<Trait> traits;

    FamilyName(DoubleFunction<Family> maker, String sentence, Trait... traits) {
        this.maker = maker;
        this.sentence = sentence;
        this.traits = Set.of(traits);
    }

    private static Family inflated(Distribution count) {
        return new Counts(new ZeroInflated(count));
    }

    private static String delta(String positive) {
        return "Whether anything was caught was binomial with a logit link, and CPUE above zero was " + positive;
    }

    private static String hurdle(String count) {
        return "Whether anything was caught was binomial with a logit link, and a catch above zero"
                + " was a zero-truncated " + count + " with a log link, with log effort as an offset";
    }

    private static String poissonLink(String positive) {
        return "The catch followed a Poisson-link delta model with " + positive
                + " catches above zero, and log effort as an offset on the density of groups";
    }

    private static String offset(String distribution) {
        return "The catch followed a " + distribution + " distribution with a log link, with log effort as an offset";
    }

    /**
     * Makes the family.
     *
     * @param added the constant inside the log, for a family that takes one
     */
    public Family create(double added) {
        return maker.apply(added);
    }

    /** Describes it for a methods paragraph, in a sentence that has no full stop. */
    public String sentence() {
        return sentence;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Tells whether what it predicts is a probability, and not CPUE. */
    public boolean predictsChance() {
        return has(Trait.PREDICTS_CHANCE);
    }

    /** Tells whether its chance of a catch is a binomial of its own, which can take pooled records. */
    public boolean hasBinomialPart() {
        return has(Trait.BINOMIAL_PART);
    }

    /** Tells whether it has a dispersion that weights or effort can scale. That of a count follows from its mean. */
    public boolean isContinuous() {
        return !has(Trait.PRESENCE_ONLY) && create(0).objection(0.5).isEmpty();
    }
}
