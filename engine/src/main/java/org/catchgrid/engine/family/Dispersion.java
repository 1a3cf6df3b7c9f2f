package org.catchgrid.engine.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.engine.prior.Hyperparameter;

/**
 * Groups of records that each have their own value of a distribution's first parameter, such as a residual standard
 * deviation.
 *
 * @param labels one for each group; empty if there are no groups
 * @param ofRecord the group of each record
 */
public record Dispersion(List<String> labels, int[] ofRecord) {
    /** Each group adds a hyperparameter, and more than this many are not practical. */
    public static final int MOST_GROUPS = 60;

    /** Returns one group for all records. */
    static Dispersion common(int records) {
        return new Dispersion(List.of(), new int[records]);
    }

    public int count() {
        return Math.max(1, labels.size());
    }

    /** Repeats the first of a distribution's parameters for each group, as in {@code sd(residual[survey])}. */
    List<Hyperparameter> expand(List<Hyperparameter> own) {
        if (labels.isEmpty()) {
            return own;
        }
        String name = own.get(0).name();
        int end = name.endsWith(")") ? name.length() - 1 : name.length();
        Stream<Hyperparameter> each = labels.stream()
                .map(label -> own.get(0).named(name.substring(0, end) + "[" + label + "]" + name.substring(end)));
        return Stream.concat(each, own.stream().skip(1)).toList();
    }

    /** Picks one group's parameters out of the values of the expanded ones. */
    public double[] parametersOf(int group, double[] values) {
        double[] own = Arrays.copyOfRange(values, count() - 1, values.length);
        if (own.length > 0) {
            own[0] = values[labels.isEmpty() ? 0 : group];
        }
        return own;
    }
}
