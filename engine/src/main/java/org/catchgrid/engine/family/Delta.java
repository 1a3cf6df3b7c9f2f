package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Presence or absence, times another family for the catches above zero. Expected CPUE is the product of the two. Effort
 * enters only the positive part.
 *
 * @param positive a family with one predictor whose levels are plain logs
 */
public record Delta(Family positive) implements Family {
    private static final Family PRESENCE = new Bernoulli();

    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN, Part.PRESENCE);
    }

    @Override
    public Optional<String> objection(double amount) {
        return PRESENCE.objection(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        int[] positives = IntStream.range(0, catches.size())
                .filter(r -> catches.amount()[r] > 0)
                .toArray();
        Response any = PRESENCE.responses(catches).get(0);
        return List.of(
                positive.responses(catches.select(positives)).get(0).within(positives),
                Response.of(any.distribution(), List.of(any.predictors().get(0).as(Part.PRESENCE)), any.y(), 0)
                        .withPower(any.power()));
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        Expectation ifPresent = positive.expectation(parameters, standard);
        return eta -> ifPresent.level(eta) + Logistic.logProbability(eta[1]);
    }
}
