package org.catchgrid.tools.results.diagnose;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.model.AlikeSteps;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.PredictionDesigns;
import org.catchgrid.tools.results.model.TermEffect;
import org.catchgrid.tools.study.records.Records;

/**
 * How much one term lifts or lowers the nominal CPUE of each time step, because the fleet changed what or where it
 * fished (Bentley and others 2012). Standardising takes this out.
 *
 * @param values for each time step, on the scale of the part's predictor, with a mean of zero; above zero is more fish
 */
public record Influence(Part part, String term, double[] values) {
    /**
     * Returns that of each term but those of time alone: its mean over the records of a step, less its mean in the
     * prediction over the ground. So a change in the stock or in its habitat does not count.
     */
    public static List<Influence> of(CatchModel model, Fit fit, List<TermEffect> all) {
        Records records = model.study().records();
        int[] timeOf = records.timeOfRecord();
        int times = records.times().size();
        List<TermEffect> terms = all.stream()
                .filter(term -> term.role() == TermEffect.Role.FIELD
                        || !IntStream.range(0, term.variables().names().size())
                                .mapToObj(term.variables()::column)
                                .allMatch(records::followsTime))
                .toList();
        List<double[]> ground = AlikeSteps.of(model, model.designs().main()).stream()
                .flatMap(alike -> overGround(model, fit, terms, alike))
                .toList();
        return IntStream.range(0, terms.size())
                .mapToObj(k -> {
                    TermEffect term = terms.get(k);
                    double[] values = term.values();
                    double[] sums = new double[times];
                    double[] counts = new double[times];
                    for (int row = 0; row < term.records().length; row++) {
                        sums[timeOf[term.records()[row]]] += values[row];
                        counts[timeOf[term.records()[row]]]++;
                    }
                    double[] means = IntStream.range(0, times)
                            .mapToDouble(t -> sums[t] / counts[t] - ground.get(t)[k])
                            .toArray();
                    double overall = Arrays.stream(means)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0);
                    double sign = term.part() == Part.ZERO ? -1 : 1;
                    return new Influence(
                            term.part(),
                            term.label(),
                            Arrays.stream(means)
                                    .map(mean -> sign * (mean - overall))
                                    .toArray());
                })
                .toList();
    }

    /** Streams each term's mean at some steps that are alike. A step differs from the first as its first point does. */
    private static Stream<double[]> overGround(CatchModel model, Fit fit, List<TermEffect> terms, int[] alike) {
        PredictionDesigns designs = model.designs();
        double[] km2 = model.study().domain().ground().km2();
        double[] first = new double[terms.size()];
        int from = 0;
        for (Iterator<PredictionDesigns.Piece> pieces = designs.pieces().iterator(); pieces.hasNext(); ) {
            List<Places> settings = pieces.next()
                    .at(alike[0], designs.main(), designs.main().settings().size());
            double[] own = Arrays.copyOfRange(km2, from, from + settings.get(0).size());
            Vectors.add(first, 1, sums(terms, settings, fit, own));
            from += own.length;
        }
        double[] means = Vectors.times(1 / Vectors.sum(km2), first);
        IntFunction<double[]> atPoint =
                time -> sums(terms, designs.atFirstPoint(time, designs.main()), fit, new double[] {1});
        double[] offset = Vectors.plus(means, -1, atPoint.apply(alike[0]));
        return Arrays.stream(alike).mapToObj(time -> Vectors.plus(offset, 1, atPoint.apply(time)));
    }

    private static double[] sums(List<TermEffect> terms, List<Places> settings, Fit fit, double[] km2) {
        return terms.stream().mapToDouble(term -> sum(term, settings, fit, km2)).toArray();
    }

    private static double sum(TermEffect term, List<Places> settings, Fit fit, double[] km2) {
        double[] hyperparameters =
                fit.posteriors().get(fit.modelOf(term.part())).hyperparameters()[0];
        double[] others = new double[km2.length];
        double[] spatial = new double[km2.length];
        return settings.stream()
                .mapToDouble(places -> {
                    PointDesign design =
                            places.designs().get(fit.family().parts().indexOf(term.part()));
                    boolean field = term.role() == TermEffect.Role.FIELD;
                    (field ? design : new PointDesign(design.rest(), design.field()))
                            .evaluate(0, term.latent(), hyperparameters, others, spatial);
                    return Vectors.dot(km2, field ? spatial : others);
                })
                .average()
                .orElseThrow();
    }
}
