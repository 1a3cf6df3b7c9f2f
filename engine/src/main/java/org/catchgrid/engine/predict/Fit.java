package org.catchgrid.engine.predict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Dispersion;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Standard;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A family's models with their posteriors. The models share no parameter, so draw {@code d} of each, taken together, is
 * a joint draw of the whole.
 *
 * @param standard the set that predictions are for
 * @param models one for each of the family's responses, in order. After those may come further kinds of data that were
 *     fitted jointly with them, which repeat their coefficients and take no part in prediction
 */
public record Fit(Family family, Standard standard, List<LatentModel> models, List<Posterior> posteriors) {
    public int draws() {
        return posteriors.get(0).draws();
    }

    public int chains() {
        return posteriors.get(0).chains();
    }

    public boolean converged() {
        return posteriors.stream().allMatch(posterior -> posterior.diagnostics().converged());
    }

    /** Returns the position of the model that holds a part. */
    public int modelOf(Part part) {
        for (int m = 0; m < models.size(); m++) {
            for (Predictor predictor : models.get(m).response().predictors()) {
                if (predictor.part() == part) {
                    return m;
                }
            }
        }
        throw new NoSuchElementException("No model holds the " + part.label() + " part");
    }

    /** Returns how many of the models are the family's own. */
    public int ownModels() {
        return modelOf(family.parts().get(family.parts().size() - 1)) + 1;
    }

    /** Returns the part that a model is reported under: that of its first predictor. */
    public Part partOf(int model) {
        return models.get(model).response().predictors().get(0).part();
    }

    /** Returns the posterior that holds the predictor at a position among the family's parts. */
    Posterior posteriorOfPart(int part) {
        return posteriors.get(modelOf(family.parts().get(part)));
    }

    /** Tells whether CPUE is {@code exp(constant + Σ predictors)}, so that each term multiplies it. */
    public boolean isLogLinear() {
        Expectation any = expectation(0, 0);
        return family.scale().equals(new LevelScale.Log(0))
                && IntStream.range(0, any.terms().size()).allMatch(any::isLinear);
    }

    /** Returns expected CPUE under one draw of the family's parameters. */
    Expectation expectation(int draw, int group) {
        return family.expectation(parameters(draw, group), standard);
    }

    /** Returns one draw of the family's parameters, for one group of the dispersion. */
    public double[] parameters(int draw, int group) {
        double[] parameters = {};
        int own = ownModels();
        for (int m = 0; m < own; m++) {
            Dispersion dispersion = models.get(m).response().dispersion();
            double[] all = models.get(m).responseParameters(posteriors.get(m).hyperparameters()[draw]);
            parameters = Vectors.join(parameters, dispersion.parametersOf(group, all));
        }
        return parameters;
    }

    /**
     * Takes an item for each of a model's coefficients and then each of its hyperparameters, and leaves out those that
     * an earlier model has. A further kind of data adds only its distribution's parameters.
     */
    public <T> List<T> unrepeated(int model, List<T> items) {
        if (model < ownModels()) {
            return items;
        }
        int from = items.size() - models.get(model).parameters().size();
        return items.subList(
                from, from + models.get(model).response().parameters().size());
    }

    /** Lists every coefficient and hyperparameter, part by part. */
    public List<Estimate> estimates() {
        return IntStream.range(0, models.size())
                .boxed()
                .flatMap(m -> unrepeated(m, posteriors.get(m).estimates()).stream())
                .sorted(Comparator.comparing(Estimate::part))
                .toList();
    }

    /** Returns the draws of every coefficient and hyperparameter, and then of the log likelihood. */
    public List<Trace> traces() {
        List<Trace> traces = new ArrayList<>();
        double[] logLikelihood = new double[draws()];
        for (int m = 0; m < models.size(); m++) {
            traces.addAll(unrepeated(m, posteriors.get(m).traces(models.get(m))));
            Vectors.add(logLikelihood, 1, posteriors.get(m).logLikelihoods());
        }
        traces.add(new Trace("log_likelihood", logLikelihood));
        return traces;
    }
}
