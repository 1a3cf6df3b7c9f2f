package org.catchgrid.calibration;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.BetaBinomial;
import org.catchgrid.engine.family.BetaProportion;
import org.catchgrid.engine.family.CensoredCounts;
import org.catchgrid.engine.family.CensoredPoissonDistribution;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Gamma;
import org.catchgrid.engine.family.GeneralisedGamma;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Hurdle;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.family.Nb2Distribution;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.PoissonDistribution;
import org.catchgrid.engine.family.StudentT;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.family.VarianceByEffort;
import org.catchgrid.engine.family.ZeroInflated;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Truncated;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Anisotropy;
import org.catchgrid.engine.term.Bym2;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.InTime;
import org.catchgrid.engine.term.IntrinsicCar;
import org.catchgrid.engine.term.Matern;
import org.catchgrid.engine.term.Term;

/**
 * A family with a field or a varying term. Each predictor is a year effect, a habitat slope and that term; a zero part
 * is a constant.
 */
enum Pairing {
    LOGNORMAL_CAR("lognormal, car(years = 2)", 1),
    BERNOULLI_CAR("bernoulli, car()", 0),
    POISSON_BYM2("poisson, bym2()", 0.5),
    NB2_AR1("nb2, car(time = 'ar1')", 1),
    DELTA_GAMMA_CAR("delta-gamma, car()", 0.5),
    TWEEDIE_IID("tweedie, car(time = 'iid')", 0.5),
    ZERO_INFLATED_CAR("zero-inflated-poisson, car()", 1),
    STUDENT_WALK("student-t, car(time = 'rw')", 1),
    NB2_MATERN("nb2, matern(time = 'ar1', anisotropic = true)", 1),
    LOGNORMAL_TREND("lognormal, trend(by = depth, time = 'rw')", 1),
    POISSON_SLOPES("poisson, random intercepts and slopes", 0.5),
    GAMMA_CURVES("gamma, s(depth, by = years(2))", 1),
    LOGNORMAL_SURFACE("lognormal, s(depth, warmth)", 1),
    KINDS_OF_DATA("tweedie, nb2 and bernoulli layers, car(), a field for one", 0.5),
    DELTA_GENGAMMA_CAR("delta-gengamma, car()", 0.5),
    HURDLE_NB2_CAR("hurdle-nb2, car()", 0.5),
    BETA_CAR("beta, car()", 0),
    BETA_BINOMIAL_CAR("beta-binomial, car()", -1),
    CENSORED_CAR("censored-poisson, car()", 1),
    VARIANCE_BY_EFFORT_CAR("lognormal with variance_by_effort, car()", 1),
    SHARED_FACTORS("nb2, five species, car(factors = 2)", 1),
    PREFERENTIAL("nb2, car(time = 'ar1'), preferential", 1);

    private final String label;
    private final double intercept;

    Pairing(String label, double intercept) {
        this.label = label;
        this.intercept = intercept;
    }

    String label() {
        return label;
    }

    Simulation simulate(Seed seed) {
        return switch (this) {
            case KINDS_OF_DATA -> new MixedFishery(seed, MixedFishery.Bias.NONE);
            case SHARED_FACTORS -> new FactorFishery(seed);
            default -> new Fishery(this, seed);
        };
    }

    /** Returns the prior mean of a part's intercept. */
    double intercept(Part part) {
        return part == Part.ZERO ? -1 : intercept;
    }

    Family family() {
        return switch (this) {
            case LOGNORMAL_CAR, LOGNORMAL_TREND, LOGNORMAL_SURFACE -> new Lognormal(0);
            case GAMMA_CURVES -> new Gamma();
            case BERNOULLI_CAR -> new Bernoulli();
            case POISSON_BYM2, POISSON_SLOPES -> new Counts(new PoissonDistribution());
            case NB2_AR1, NB2_MATERN, SHARED_FACTORS, PREFERENTIAL -> new Counts(new Nb2Distribution());
            case DELTA_GAMMA_CAR -> new Delta(new Gamma());
            case TWEEDIE_IID, KINDS_OF_DATA -> new Tweedie();
            case ZERO_INFLATED_CAR -> new Counts(new ZeroInflated(new PoissonDistribution()));
            case STUDENT_WALK -> new StudentT();
            case DELTA_GENGAMMA_CAR -> new Delta(new GeneralisedGamma());
            case HURDLE_NB2_CAR -> new Hurdle(new Nb2Distribution());
            case BETA_CAR -> new BetaProportion();
            case BETA_BINOMIAL_CAR -> new BetaBinomial();
            case CENSORED_CAR -> new CensoredCounts(new CensoredPoissonDistribution());
            case VARIANCE_BY_EFFORT_CAR -> new VarianceByEffort(new Lognormal(0), 1);
        };
    }

    /** Returns a set of the given effort: with 20 trials if they are counted, and full at 6 fish if it is censored. */
    Haul haul(double effort) {
        return new Haul(
                effort, 1, this == BETA_BINOMIAL_CAR ? 20 : 1, 1, this == CENSORED_CAR ? 6 : Double.POSITIVE_INFINITY);
    }

    /** Returns the field's effects for sets in given years and cells. */
    List<Effect> field(Part part, CarStructure graph, int[] year, int[] cell) {
        int cells = Fishery.CELLS;
        Function<String, Term> car = name -> new IntrinsicCar(graph, Hyperparameter.sd(name, 1));
        BiFunction<IntUnaryOperator, Integer, SparseRows> at = (column, count) -> SparseRows.indicators(
                IntStream.range(0, cell.length).map(column).toArray(), count);
        SparseRows lasting = SparseRows.indicators(cell, cells);
        Term sheet = this == NB2_MATERN
                ? new Matern(
                        Fishery.MESH,
                        Hyperparameter.sd("matern:time", 1),
                        Hyperparameter.range("range", 10),
                        Anisotropy.hyperparameters(""))
                : car.apply("car:time");
        Function<Dynamics, List<Effect>> changing = dynamics -> List.of(new Effect(
                part,
                new InTime(
                        sheet,
                        dynamics,
                        IntStream.range(1, Fishery.YEARS).map(t -> 1).toArray()),
                at.apply(i -> year[i] * cells + cell[i], Fishery.YEARS * cells)));
        CovariateTerms varying = new CovariateTerms(part, year, cell);
        return switch (this) {
            case LOGNORMAL_TREND -> varying.coefficientTrend();
            case POISSON_SLOPES -> varying.slopes();
            case GAMMA_CURVES -> varying.curves();
            case LOGNORMAL_SURFACE -> varying.surface();
            case LOGNORMAL_CAR ->
                IntStream.range(0, 2)
                        .mapToObj(block -> new Effect(
                                part,
                                car.apply("car[" + (block + 1) + "]"),
                                at.apply(i -> year[i] / 2 == block ? cell[i] : -1, cells)))
                        .toList();
            case POISSON_BYM2 ->
                List.of(new Effect(
                        part, new Bym2(graph, "bym2", 1), SparseRows.beside(cell.length, List.of(lasting, lasting))));
            case NB2_AR1, NB2_MATERN, PREFERENTIAL -> changing.apply(new Dynamics.Autoregression(new Range(-1, 1)));
            case TWEEDIE_IID -> changing.apply(new Dynamics.Independent());
            case STUDENT_WALK -> changing.apply(new Dynamics.RandomWalk());
            case BERNOULLI_CAR,
                    SHARED_FACTORS,
                    KINDS_OF_DATA,
                    DELTA_GAMMA_CAR,
                    DELTA_GENGAMMA_CAR,
                    HURDLE_NB2_CAR,
                    BETA_CAR,
                    BETA_BINOMIAL_CAR,
                    CENSORED_CAR,
                    VARIANCE_BY_EFFORT_CAR,
                    ZERO_INFLATED_CAR -> List.of(new Effect(part, car.apply("car"), lasting));
        };
    }

    /** Returns a prior that does not depend on the data, and gives fisheries that could be real. */
    static Prior prior(LatentModel.Parameter parameter) {
        Hyperparameter own = parameter.hyperparameter();
        return switch (own.name()) {
            case "sd(residual)", "cv" -> new Truncated(new Normal(0.7, 0.2), own.range());
            case "shape" -> new Truncated(new Normal(0.2, 0.35), own.range());
            case "precision" -> new Truncated(new Normal(20, 5), own.range());
            case "overdispersion" -> new Truncated(new Normal(0.2, 0.1), own.range());
            case "range" -> new Truncated(new Normal(2.5, 0.8), own.range());
            case "sigma2", "sigma2[counts]" -> new Truncated(new Normal(0.5, 0.3), own.range());
            case "dispersion" -> new Truncated(new Normal(1.5, 0.4), own.range());
            case "power" -> new Truncated(new Normal(1.5, 0.12), own.range());
            default -> own.name().startsWith("sd(") ? new PenalisedComplexity(2, 0.05) : own.prior();
        };
    }
}
