package org.catchgrid.tools.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.model.CatchModel;
import org.catchgrid.tools.model.TermEffect;
import org.catchgrid.tools.records.Records;

/**
 * How much one term lifts or lowers the nominal CPUE of each time step, because the fleet changed what or where it
 * fished (Bentley and others 2012). Standardising takes this out.
 *
 * @param values for each time step, on the scale of the part's predictor, with a mean of zero
 */
public record Influence(Part part, String term, double[] values) {
    /**
     * Returns that of each term that does not itself change with time: its mean over the records of a step. For the
     * spatial field it is that mean less the field's mean over the ground, so a change in the stock does not count.
     */
    public static List<Influence> of(CatchModel model, Fit fit, List<TermEffect> terms) {
        Records records = model.study().records();
        int[] timeOf = records.timeOfRecord();
        int times = records.times().size();
        return terms.stream()
                .filter(term -> IntStream.range(0, term.variables().names().size())
                        .mapToObj(term.variables()::column)
                        .noneMatch(records::followsTime))
                .map(term -> {
                    double[] sums = new double[times];
                    double[] counts = new double[times];
                    for (int row = 0; row < term.records().length; row++) {
                        sums[timeOf[term.records()[row]]] += term.values()[row];
                        counts[timeOf[term.records()[row]]]++;
                    }
                    double[] ground = term.role() == TermEffect.Role.FIELD
                            ? overGround(model, fit, term.part())
                            : new double[times];
                    double[] means = IntStream.range(0, times)
                            .mapToDouble(t -> sums[t] / counts[t] - ground[t])
                            .toArray();
                    double overall = Arrays.stream(means)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0);
                    return new Influence(
                            term.part(),
                            term.label(),
                            Arrays.stream(means).map(mean -> mean - overall).toArray());
                })
                .toList();
    }

    private static double[] overGround(CatchModel model, Fit fit, Part part) {
        Posterior posterior = fit.posteriors().get(fit.modelOf(part));
        double[] latent = Vectors.mean(posterior.latent());
        double[] hyperparameters = Vectors.mean(posterior.hyperparameters());
        double[] km2 = model.study().domain().ground().km2();
        double[] field = new double[km2.length];
        return IntStream.range(0, model.study().records().times().size())
                .mapToDouble(time -> {
                    model.designs()
                            .overGround(time)
                            .get(0)
                            .designs()
                            .get(fit.family().parts().indexOf(part))
                            .evaluate(0, latent, hyperparameters, new double[km2.length], field);
                    return Vectors.dot(km2, field) / Vectors.sum(km2);
                })
                .toArray();
    }
}
