package org.catchgrid.engine.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Another family, with the dispersion of its main part multiplied by {@code (effort / typical)^effort_power}. The power
 * is estimated. Since effort takes the place of the weights in the dispersion, a weight multiplies the log density.
 *
 * @param base a family in which a weight divides the dispersion of the main part alone, or a {@link PoissonLinkDelta}
 * @param typical the effort at which the base's parameters apply, and for which CPUE is predicted
 */
public record VarianceByEffort(Family base, double typical) implements Family {
    public VarianceByEffort {
        if (!(typical > 0 && Double.isFinite(typical))) {
            throw new IllegalArgumentException("The typical effort must be above zero");
        }
        if (!(base instanceof PoissonLinkDelta || weighsDispersion(base))) {
            throw new IllegalArgumentException("The family has no dispersion that effort could scale");
        }
    }

    private static boolean weighsDispersion(Family family) {
        double[] one = {1};
        Response main = family.responses(new Catches(one, one, 1, new double[] {2}, one, one))
                .get(0);
        return main.size()[0] == 2 && main.predictors().size() == 1;
    }

    @Override
    public List<Part> parts() {
        return base.parts();
    }

    @Override
    public Optional<String> objection(double amount) {
        return base.objection(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        List<Response> responses = new ArrayList<>(base.responses(catches));
        Response main = responses.get(0);
        responses.set(
                0,
                main.withDistribution(new EffortScaledDistribution(main.distribution()))
                        .withSize(Vectors.times(1 / typical, Vectors.select(catches.effort(), main.records())))
                        .withPower(Vectors.select(catches.weight(), main.records())));
        return List.copyOf(responses);
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        // Here a weight does not divide the variance, but an infinite one still stands for a set that has none.
        double weight = Double.isInfinite(standard.weight()) ? standard.weight() : 1;
        return base.expectation(ofBase(parameters), new Standard(standard.per(), weight, typical));
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        double weight = EffortScaledDistribution.weight(haul.effort() / typical, parameters[parameters.length - 1]);
        return base instanceof PoissonLinkDelta link
                ? link.simulate(ofBase(parameters), eta, haul.effort(), weight, random)
                : base.simulate(
                        ofBase(parameters), eta, new Haul(haul.effort(), haul.per(), haul.trials(), weight), random);
    }

    private static double[] ofBase(double[] parameters) {
        return Arrays.copyOf(parameters, parameters.length - 1);
    }

    @Override
    public LevelScale scale() {
        return base.scale();
    }

    @Override
    public double observed(Catches catches, int record) {
        return base.observed(catches, record);
    }
}
