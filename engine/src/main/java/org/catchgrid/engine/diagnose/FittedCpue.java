package org.catchgrid.engine.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.family.Standard;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/** The CPUE that a fit expects of each record, from all the parts of its family together. */
public final class FittedCpue {
    private static final int RECORDS_A_PIECE = 4096;

    private FittedCpue() {}

    /**
     * Returns it at the posterior means.
     *
     * @param dispersionOf each record's group for the dispersion
     */
    public static double[] of(Fit fit, Replicates.Designs designs, Catches catches, int[] dispersionOf) {
        List<double[]> parameters = IntStream.rangeClosed(
                        0, Arrays.stream(dispersionOf).max().orElseThrow())
                .mapToObj(group -> Vectors.mean(IntStream.range(0, fit.draws())
                        .mapToObj(draw -> fit.parameters(draw, group))
                        .toArray(double[][]::new)))
                .toList();
        List<double[]> latent = fit.family().parts().stream()
                .map(part ->
                        Vectors.mean(fit.posteriors().get(fit.modelOf(part)).latent()))
                .toList();
        LevelScale scale = fit.family().scale();
        double[] cpue = new double[catches.size()];
        double[] eta = new double[latent.size()];
        for (int from = 0; from < cpue.length; from += RECORDS_A_PIECE) {
            int to = Math.min(cpue.length, from + RECORDS_A_PIECE);
            List<SparseRows> rows = designs.at(from, to);
            for (int record = from; record < to; record++) {
                for (int part = 0; part < eta.length; part++) {
                    eta[part] = rows.get(part).dot(record - from, latent.get(part));
                }
                Standard own = new Standard(catches.per(), catches.weight()[record], catches.effort()[record]);
                cpue[record] = scale.cpue(fit.family()
                        .expectation(parameters.get(dispersionOf[record]), own)
                        .level(eta));
            }
        }
        return cpue;
    }
}
