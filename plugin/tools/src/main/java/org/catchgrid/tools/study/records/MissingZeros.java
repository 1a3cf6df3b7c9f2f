package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Operator;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Looks for signs that the sets which caught nothing are not among the records. */
final class MissingZeros {
    private static final int FEWEST_RECORDS = 20;
    /** Counts with this share of ones would have zeros too. */
    private static final double SHARE_OF_ONES = 0.1;
    /** Catches that go down to this share of the median would reach zero too. */
    private static final double SMALL_CATCH = 0.05;

    private MissingZeros() {}

    /**
     * Warns of sets that {@code where} took out whole, or else of a table that seems to list only what was caught.
     *
     * @param whole the layer before {@code where}
     */
    static void warn(RecordColumns whole, Catches kept, Notes notes) {
        Arguments analysis = whole.analysis();
        Optional<Expression> where = analysis.find(RecordKeys.WHERE);
        String amount = Names.fold(analysis.get(RecordKeys.CATCH));
        // A condition on the catch itself leaves the zeros out on purpose.
        if (analysis.find(SetKeys.HAULS).isPresent()
                || where.stream().flatMap(Expression::columns).map(Names::fold).anyMatch(amount::equals)) {
            return;
        }
        boolean told = where.isPresent() && analysis.find(SetKeys.SET).isEmpty() && lostSets(whole, where.get(), notes);
        if (!told) {
            onlyCatches(whole, kept.amount(), notes);
        }
    }

    private static boolean lostSets(RecordColumns whole, Expression where, Notes notes) {
        Table table = whole.layer().table();
        try {
            // A term of the condition may be on what divides the sets, such as the species, or on the sets.
            List<Expression> terms = terms(where).toList();
            int[] all = IntStream.range(0, table.size()).toArray();
            Optional<RepeatedSets> found = RepeatedSets.find(whole, all, List.of());
            if (found.isEmpty()) {
                return false;
            }
            RepeatedSets repeated = found.get();
            Map<Boolean, List<Expression>> divides = terms.stream()
                    .collect(Collectors.partitioningBy(term -> 4
                                            * (repeated.repeats()
                                                    - repeated.sets()
                                                            .and(whole.scope().evaluate(term))
                                                            .repeats())
                                    >= repeated.repeats()
                            || term.columns()
                                    .anyMatch(name -> repeated.dividers().stream()
                                            .map(Names::fold)
                                            .anyMatch(Names.fold(name)::equals))));
            Set<Long> kept = meeting(whole, terms).mapToObj(repeated.sets()::at).collect(Collectors.toSet());
            int[] lost = meeting(whole, divides.getOrDefault(false, List.of()))
                    .filter(row -> kept.add(repeated.sets().at(row)))
                    .toArray();
            if (lost.length > 0) {
                String condition = divides.getOrDefault(true, List.of()).stream()
                        .map(Expression::text)
                        .collect(Collectors.joining(" and "));
                notes.warn(
                        repeated.certain() ? Notes.Grade.SEVERE : Notes.Grade.CAUTION,
                        UserMessage.of("The table has several rows to a set, and " + lost.length
                                        + " sets are seen only in rows that ")
                                .key(RecordKeys.WHERE, "'where'")
                                .text(" leaves out (first: " + table.place(lost[0])
                                        + "). They may be catches of zero, and without them the index is too "
                                        + "high and too flat. To keep them as zeros, move "
                                        + condition + " to ")
                                .key(SetKeys.CATCH_WHERE)
                                .text(", and name the columns that tell sets apart")
                                .example(SetKeys.SET, RepeatedSets.setExample(table, all))
                                .text("."));
            }
            return lost.length > 0;
        } catch (InputException fault) {
            // A fault in rows that the user has left out must not stop the run. The weaker signs are still looked for.
            return false;
        }
    }

    private static Stream<Expression> terms(Expression condition) {
        boolean both = condition instanceof Expression.Binary binary && binary.operator() == Operator.AND;
        return both
                        || (condition instanceof Expression.Bracket
                                && condition.parts().size() == 1)
                ? condition.parts().stream().flatMap(MissingZeros::terms)
                : Stream.of(condition);
    }

    private static IntStream meeting(RecordColumns whole, List<Expression> terms) {
        List<double[]> truths = terms.stream().map(whole.scope()::numbers).toList();
        return IntStream.range(0, whole.layer().table().size())
                .filter(row -> truths.stream().allMatch(truth -> Math.abs(truth[row]) > 0));
    }

    private static void onlyCatches(RecordColumns whole, double[] amount, Notes notes) {
        if (amount.length < FEWEST_RECORDS || Arrays.stream(amount).anyMatch(value -> value <= 0)) {
            return;
        }
        Table table = whole.layer().table();
        double[] sorted = amount.clone();
        Arrays.sort(sorted);
        boolean ones = sorted[(int) (SHARE_OF_ONES * sorted.length)] == 1
                && sorted[sorted.length - 1] > 1
                && Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
        List<Integer> species = ColumnScale.positions(table, ColumnScale.SPECIES::equals);
        boolean chosen = whole.analysis().find(RecordKeys.WHERE).stream()
                .flatMap(Expression::columns)
                .anyMatch(name -> ColumnScale.of(name) == ColumnScale.SPECIES);
        if (ones || chosen || (!species.isEmpty() && sorted[0] < SMALL_CATCH * sorted[sorted.length / 2])) {
            notes.warn(UserMessage.of("No catch in " + table.source() + " is zero, though "
                            + (ones ? "many are 1" : "it has a column of species")
                            + ". If it lists only what was caught, the index leaves out "
                            + "the sets that caught nothing, and is too high and too "
                            + "flat. To fill in the zeros, give ")
                    .key(SetKeys.SET)
                    .text(" with ")
                    .key(SetKeys.HAULS)
                    .text(" or ")
                    .key(SetKeys.CATCH_WHERE)
                    .text("."));
        }
    }
}
