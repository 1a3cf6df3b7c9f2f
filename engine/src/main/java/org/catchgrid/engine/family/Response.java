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
 * @param power what each record's log density is multiplied by: its weight, where the distribution has no dispersion to
 *     divide
 * @param offset added to the predictors; with {@code k} of them, {@code k × record + j} is a record's for predictor
 *     {@code j}
 * @param logJacobian what turns the log density of {@code y} into that of the catches
 */
public record Response(
        Distribution distribution,
        List<Predictor> predictors,
        int[] records,
        double[] y,
        double[] size,
        double[] power,
        double[] offset,
        Dispersion dispersion,
        double logJacobian) {
    /** Returns the response of every record, with sizes and powers of 1 and no offset. */
    static Response of(Distribution distribution, List<Predictor> predictors, double[] y, double logJacobian) {
        int n = y.length;
        double[] ones = Vectors.filled(n, 1);
        return new Response(
                distribution,
                predictors,
                IntStream.range(0, n).toArray(),
                y,
                ones,
                ones,
                new double[n * predictors.size()],
                Dispersion.common(n),
                logJacobian);
    }

    /** Lists the parameters: the distribution's, with the first repeated for each group. */
    public List<Hyperparameter> parameters() {
        return dispersion.expand(distribution.parameters(
                predictors.get(0).spread(), size.length == 0 ? 1 : Vectors.sum(size) / size.length));
    }

    Response withDistribution(Distribution other) {
        return new Response(other, predictors, records, y, size, power, offset, dispersion, logJacobian);
    }

    Response withSize(double[] other) {
        // Sizes and powers are usually all ones. Sharing one array saves memory with millions of records.
        double[] same = Arrays.equals(other, power) ? other : power;
        return new Response(distribution, predictors, records, y, other, same, offset, dispersion, logJacobian);
    }

    Response withPower(double[] other) {
        return new Response(distribution, predictors, records, y, size, other, offset, dispersion, logJacobian);
    }

    Response withOffset(double[] other) {
        return new Response(distribution, predictors, records, y, size, power, other, dispersion, logJacobian);
    }

    /**
     * Returns this response with a dispersion for each group of the whole catches. A distribution with no parameter is
     * left as it is.
     */
    public Response grouped(Dispersion ofCatches) {
        int[] own = Arrays.stream(records)
                .map(record -> ofCatches.ofRecord()[record])
                .toArray();
        Dispersion groups = parameters().isEmpty() ? dispersion : new Dispersion(ofCatches.labels(), own);
        return new Response(distribution, predictors, records, y, size, power, offset, groups, logJacobian);
    }

    /**
     * Returns this response, which was made from a selection of the catches, with its records numbered as in the whole.
     */
    Response within(int[] selection) {
        int[] inWhole = Arrays.stream(records).map(record -> selection[record]).toArray();
        return new Response(distribution, predictors, inWhole, y, size, power, offset, dispersion, logJacobian);
    }

    /** Returns some rows. They keep their records' numbers, and have no Jacobian. */
    public Response select(int[] rows) {
        int k = predictors.size();
        double[] offsets = IntStream.range(0, k * rows.length)
                .mapToDouble(i -> offset[k * rows[i / k] + i % k])
                .toArray();
        return new Response(
                distribution,
                predictors,
                Vectors.select(records, rows),
                Vectors.select(y, rows),
                Vectors.select(size, rows),
                Vectors.select(power, rows),
                offsets,
                new Dispersion(dispersion.labels(), Vectors.select(dispersion.ofRecord(), rows)),
                0);
    }
}
