package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.function.Function;
import org.catchgrid.engine.family.NormalDistribution;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.SymmetricPattern;

/** Chooses how the likelihood of one response is summed. */
final class Likelihoods {
    private Likelihoods() {}

    /**
     * Adds the entries of a model's {@code AᵀWA} to a pattern, and returns what makes its likelihood once that is
     * built.
     */
    static Function<SymmetricPattern, Likelihood.Source> prepare(
            LatentModel model, SymmetricPattern.Builder builder, Progress progress) {
        Response response = model.response();
        model.eachPieceOfDesign((piece, first) -> {
            progress.check();
            builder.addGram(
                    piece,
                    response.distribution().separable()
                            ? 1
                            : response.predictors().size());
        });
        return pattern -> response.distribution() instanceof NormalDistribution
                        && Arrays.stream(response.power()).allMatch(power -> power == 1)
                ? new GaussianLikelihood(model, pattern)
                : new RecordLikelihood(response, model.design(), pattern);
    }
}
