package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.CensoringKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;

/** Works out the most that each set would have caught had its hooks not filled up, from the {@link CensoringKeys}. */
final class CensoringBounds {
    private final KeptRows selection;
    private final RecordColumns columns;
    private final Arguments analysis;
    private final double[] amount;

    /** Takes the catch at every row of the selection's table. */
    CensoringBounds(KeptRows selection, double[] amount) {
        this.selection = selection;
        this.amount = amount;
        columns = selection.columns();
        analysis = columns.analysis();
    }

    /**
     * Returns each row's upper bound, which is its catch unless it is censored. Rows that do not say whether they are
     * censored are dropped.
     *
     * @throws InputException if the keys do not go together, or a column is not what its key asks for
     */
    double[] upper() {
        refuseBoth(CensoringKeys.CENSORED, CensoringKeys.BAITS_TAKEN);
        refuseBoth(CensoringKeys.CATCH_AT_MOST, CensoringKeys.HOOKS);
        if (given(CensoringKeys.BAITS_TAKEN)) {
            return fromBaits();
        }
        if (given(CensoringKeys.CENSORED)) {
            double[] truth = analysis.using(
                    CensoringKeys.CENSORED, () -> columns.scope().numbers(analysis.get(CensoringKeys.CENSORED)));
            selection.drop(
                    PreparationStep.UNUSABLE,
                    row -> Double.isNaN(truth[row]),
                    "it is not known whether the hooks were full");
            refuse(
                    CensoringKeys.CENSORED,
                    row -> truth[row] != 0 && truth[row] != 1,
                    "is neither 1 nor 0. Write a condition, such as taken >= 0.95");
            return stated(row -> truth[row] == 1);
        }
        if (given(CensoringKeys.CATCH_AT_MOST)) {
            throw analysis.fault(
                    CensoringKeys.CATCH_AT_MOST,
                    UserMessage.of("This bounds only the sets that are censored. Say which they are, with ")
                            .key(CensoringKeys.CENSORED)
                            .text(" or ")
                            .key(CensoringKeys.BAITS_TAKEN)
                            .text("."));
        }
        return amount;
    }

    private double[] fromBaits() {
        double[] taken = columns.numbers(CensoringKeys.BAITS_TAKEN);
        double threshold = analysis.find(CensoringKeys.CENSOR_FROM).orElse(CensoringKeys.USUAL_THRESHOLD);
        selection.drop(PreparationStep.UNUSABLE, row -> Double.isNaN(taken[row]), "the share of baits taken is blank");
        refuse(
                CensoringKeys.BAITS_TAKEN,
                row -> taken[row] < 0 || taken[row] > 1,
                "is not a share from 0 to 1. Divide a number of baits by the hooks, or a percentage by"
                        + " 100, in a derived column");
        if (!given(CensoringKeys.HOOKS)) {
            return stated(row -> taken[row] >= threshold);
        }
        double[] hooks = columns.numbers(CensoringKeys.HOOKS);
        refuse(
                CensoringKeys.HOOKS,
                row -> taken[row] > threshold && !(hooks[row] >= Math.max(1, amount[row])),
                "is blank, or less than the catch. Give the number of hooks in each set");
        return each(row ->
                amount[row] + (taken[row] > threshold ? Math.rint(missed(taken[row], threshold, hooks[row])) : 0));
    }

    /**
     * Returns the most fish that a set can have missed, as sdmTMB bounds it. Of the {@code n} baits that were left at
     * the threshold, the share {@code left} came back. Fish that bite at random take that many in {@code -n log(left)}
     * bites, and at most all of those were by the species.
     */
    private static double missed(double taken, double threshold, double hooks) {
        double atThreshold = (1 - threshold) * hooks;
        // No number of bites is sure to take every bait, so the last one is taken to have been left.
        double left = taken < 1 ? (1 - taken) / (1 - threshold) : 1 / Math.max(2, Math.rint(atThreshold));
        return (taken - threshold) * hooks * -Math.log(left) / (1 - left);
    }

    /** Bounds the censored rows by the user's own column, if there is one. */
    private double[] stated(IntPredicate censored) {
        double[] most = given(CensoringKeys.CATCH_AT_MOST)
                ? columns.numbers(CensoringKeys.CATCH_AT_MOST)
                : Vectors.filled(amount.length, Double.NaN);
        refuse(
                CensoringKeys.CATCH_AT_MOST,
                row -> censored.test(row) && most[row] < amount[row],
                "is less than the catch. Give the catch and what was missed together, or a blank for no bound");
        return each(row -> !censored.test(row)
                ? amount[row]
                : Double.isNaN(most[row]) ? Double.POSITIVE_INFINITY : Math.floor(most[row]));
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, amount.length).mapToDouble(value).toArray();
    }

    private boolean given(Parameter<?> key) {
        return analysis.given(key).isPresent();
    }

    private void refuseBoth(Parameter<?> key, Parameter<?> other) {
        if (given(key) && given(other)) {
            throw analysis.fault(
                    key, UserMessage.of("This takes the place of ").key(other).text(". Remove one of the two."));
        }
    }

    private void refuse(Parameter<?> key, IntPredicate bad, String fault) {
        Arrays.stream(selection.rows()).filter(bad).findFirst().ifPresent(row -> {
            throw analysis.fault(key, columns.layer().table().place(row) + ": the value " + fault + ".");
        });
    }
}
