package org.catchgrid.engine.family;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Presence or absence, times another family for the catches above zero. Expected CPUE is the product of the two. Effort
 * enters only the positive part.
 *
 * <p>For a pooled record, presence is binomial, its successes out of its trials, and the positive part sees the CPUE of
 * the successful sets, {@code per catch / (effort successes / trials)}, at the record's own weight.
 *
 * @param positive a family with one predictor whose levels are plain logs
 */
public record Delta(Family positive) implements Family {
    private static final BinomialDistribution PRESENCE = new BinomialDistribution();

    @Override
    public List<Part> parts() {
        return List.of(Part.MAIN, Part.PRESENCE);
    }

    @Override
    public Optional<String> objection(double amount) {
        return CatchValidation.ifNegative(amount);
    }

    @Override
    public List<Response> responses(Catches catches) {
        return List.of(positives(catches), sets(catches, Part.PRESENCE, catches.successes()));
    }

    /** Returns the response of the catches above zero. */
    Response positives(Catches catches) {
        double[] effort = catches.each(record -> successfulEffort(catches, record));
        Catches successful = new Catches(
                catches.amount(), effort, catches.per(), catches.weight(), catches.trials(), catches.successes());
        int[] records = IntStream.range(0, catches.size())
                .filter(r -> catches.amount()[r] > 0)
                .toArray();
        return positive.responses(successful.select(records)).get(0).within(records);
    }

    private static double successfulEffort(Catches catches, int record) {
        double share = catches.successes()[record] / catches.trials()[record];
        if (!(catches.amount()[record] > 0 ? share > 0 && share <= 1 : share == 0)) {
            throw new IllegalArgumentException(
                    "The successes of record " + (record + 1) + " do not agree with its catch and its trials");
        }
        return catches.effort()[record] * share;
    }

    /** Returns the binomial response in which {@code counted} of each record's sets are the successes. */
    static Response sets(Catches catches, Part part, double[] counted) {
        return Response.of(PRESENCE, List.of(new Predictor(part, 0, 1)), counted, 0)
                .withSize(catches.trials())
                .withPower(catches.weight());
    }

    @Override
    public Expectation expectation(double[] parameters, Standard standard) {
        return positive.expectation(parameters, standard).and(Expectation.Term.CHANCE);
    }

    @Override
    public double simulate(double[] parameters, double[] eta, Haul haul, UniformRandomProvider random) {
        double successes = PRESENCE.simulate(haul.trials(), new double[] {eta[1]}, random);
        return successes == 0
                ? 0
                : positive.simulate(
                        parameters,
                        eta,
                        new Haul(haul.effort() * successes / haul.trials(), haul.per(), successes, haul.weight()),
                        random);
    }
}
