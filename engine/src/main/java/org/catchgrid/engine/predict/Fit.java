package org.catchgrid.engine.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Standard;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;

/**
 * A family's models with their posteriors. The models share no parameter, so draw {@code d} of each, taken together, is
 * a joint draw of the whole.
 *
 * @param models one for each of the family's responses, in order
 */
public record Fit(Family family, List<LatentModel> models, List<Posterior> posteriors) {
    /** Fits the models side by side. */
    public static Fit of(
            Family family, List<LatentModel> models, Method method, Seed seed, Workers workers, Progress progress) {
        List<Progress> each = progress.split(models.size());
        return new Fit(
                family,
                models,
                workers.map(models.size(), m -> method.fit(models.get(m), seed.child(m), workers, each.get(m))));
    }

    public int draws() {
        return posteriors.get(0).draws();
    }

    public boolean converged() {
        return posteriors.stream().allMatch(posterior -> posterior.diagnostics().converged());
    }

    /** Returns the position of the model that holds a part. */
    public int modelOf(Part part) {
        return IntStream.range(0, models.size())
                .filter(m -> models.get(m).response().predictors().stream().anyMatch(p -> p.part() == part))
                .findFirst()
                .orElseThrow();
    }

    /** Returns expected CPUE under one draw of the family's parameters. */
    Expectation expectation(int draw) {
        return family.expectation(
                IntStream.range(0, models.size())
                        .mapToObj(m -> models.get(m)
                                .responseParameters(posteriors.get(m).hyperparameters()[draw]))
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                new Standard(1, 1));
    }

    /** Summarises every coefficient and hyperparameter, part by part. */
    public List<Estimate> estimates() {
        List<Estimate> estimates = new ArrayList<>();
        for (Part part : family.parts()) {
            LatentModel model = models.get(modelOf(part));
            Posterior posterior = posteriors.get(modelOf(part));
            for (int e = 0; e < model.effects().size(); e++) {
                List<String> names = model.effects().get(e).term().coefficients();
                for (int j = 0; j < names.size() && model.effects().get(e).part() == part; j++) {
                    estimates.add(new Estimate(part, names.get(j), summarise(posterior.latent(), model.offset(e) + j)));
                }
            }
            for (int k = 0; k < model.parameters().size(); k++) {
                LatentModel.Parameter parameter = model.parameters().get(k);
                if (parameter.part() == part) {
                    estimates.add(new Estimate(
                            part, parameter.hyperparameter().name(), summarise(posterior.hyperparameters(), k)));
                }
            }
        }
        return estimates;
    }

    private static Summary summarise(double[][] draws, int position) {
        return Summary.of(
                Arrays.stream(draws).mapToDouble(draw -> draw[position]).toArray());
    }

    /** A parameter as it is reported. */
    public record Estimate(Part part, String name, Summary summary) {}
}
