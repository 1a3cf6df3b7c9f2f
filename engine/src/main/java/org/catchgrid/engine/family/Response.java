package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Data with one distribution. The responses of a family share no parameter, so each is fitted on its own.
 *
 * @param predictors one for each that the distribution takes
 * @param records which of the catches these data come from
 * @param y the value for each of those records
 * @param size each record's constant, as {@link Density} defines it
 * @param logJacobian what turns the log density of {@code y} into that of the catches
 */
public record Response(
        Distribution distribution,
        List<Predictor> predictors,
        int[] records,
        double[] y,
        double[] size,
        double logJacobian) {
    /** Returns the response of every record, with one predictor. */
    public static Response of(Distribution distribution, Predictor predictor, double[] y, double logJacobian) {
        int[] all = IntStream.range(0, y.length).toArray();
        return new Response(distribution, List.of(predictor), all, y, Vectors.filled(y.length, 1), logJacobian);
    }

    /** Lists the distribution's parameters. */
    public List<Hyperparameter> parameters() {
        return distribution.parameters(predictors.get(0).spread());
    }

    /**
     * Returns this response, which was made from a selection of the catches, with its records numbered as in the whole.
     */
    Response within(int[] selection) {
        int[] inWhole = Arrays.stream(records).map(record -> selection[record]).toArray();
        return new Response(distribution, predictors, inWhole, y, size, logJacobian);
    }
}
