package org.catchgrid.tools.commands.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.function.Sigmoid;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.analysis.ModelKeys;

/** The chance of a structural zero, which a fit estimates as a logit. */
final class StructuralZeros {
    private static final String NAME = "probability";

    /** The chance is averaged over this many records at most, evenly spaced. */
    private static final int MOST_RECORDS = 2000;

    private StructuralZeros() {}

    /** Returns the chance, averaged over the records; nothing if the family has no part for zeros. */
    static List<Estimate> chance(CatchModel model, Fit fit) {
        int part = model.family().parts().indexOf(Part.ZERO);
        if (part < 0) {
            return List.of();
        }
        List<SparseRows> rows = Arrays.stream(
                        Vectors.evenly(model.study().records().size(), MOST_RECORDS))
                .mapToObj(
                        record -> model.designs().atRecords(record, record + 1).get(part))
                .toList();
        Sigmoid logistic = new Sigmoid();
        double[] draws = Arrays.stream(
                        fit.posteriors().get(fit.modelOf(Part.ZERO)).latent())
                .mapToDouble(latent -> rows.stream()
                        .mapToDouble(row -> logistic.value(row.dot(0, latent)))
                        .average()
                        .orElseThrow())
                .toArray();
        Summary summary = IntervalLevel.of(model.study().analysis()).summarise(draws);
        if (!model.study().analysis().get(ModelKeys.METHOD).bayesian()) {
            // The draws are normal about the optimum on the logit scale, so their median stands for it.
            summary = new Summary(StatUtils.percentile(draws, 50), summary.sd(), summary.lower(), summary.upper());
        }
        return List.of(new Estimate(Part.ZERO, NAME, summary));
    }
}
