package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.sparse.ValueOrder;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Derivations;

/**
 * The habitat of the standard set. The records' median depth may be one at which the species is absent, so each record
 * counts by its CPUE.
 */
final class StandardHabitat {
    private StandardHabitat() {}

    /**
     * Returns a column's value there: a number's weighted median, or a factor's level of most weight. Empty if the
     * column does not vary over the ground, or nothing was caught.
     */
    static Optional<Column> of(Study study, String name, boolean categorical) {
        if (!isHabitat(study, name)) {
            return Optional.empty();
        }
        Column column = study.records().covariates().column(name);
        Catches catches = study.indexCatches();
        int[] rows = IntStream.range(0, catches.size())
                .filter(row -> catches.cpue(row) > 0 && !column.isBlank(row))
                .toArray();
        if (rows.length == 0) {
            return Optional.empty();
        }
        Column caught = column.select(rows);
        double[] weights = Arrays.stream(rows).mapToDouble(catches::cpue).toArray();
        return Optional.of(
                caught.select(new int[] {categorical ? heaviest(caught, weights) : median(caught, weights)}));
    }

    /** Tells whether the ground has the column, one that it is made from, or one that is made from it. */
    private static boolean isHabitat(Study study, String name) {
        Derivations derivations = new Derivations(study.analysis());
        PredictionGrid ground = study.domain().ground();
        return ground.knows(name)
                || derivations.ancestors(name).stream().anyMatch(ground::knows)
                || study.records().covariates().names().stream()
                        .anyMatch(other -> ground.knows(other)
                                && derivations.ancestors(other).contains(Names.fold(name)));
    }

    /** Returns a row of the level with the most weight. */
    private static int heaviest(Column column, double[] weights) {
        Levels levels = Levels.of(column);
        int[] codes = levels.codes(column);
        double[] sums = new double[levels.size()];
        IntStream.range(0, codes.length).forEach(row -> sums[codes[row]] += weights[row]);
        return IntStream.range(0, codes.length)
                .reduce((a, b) ->
                        sums[codes[b]] > sums[codes[a]] || (sums[codes[b]] == sums[codes[a]] && codes[b] < codes[a])
                                ? b
                                : a)
                .orElseThrow();
    }

    /** Returns the row of the least value at or below which half of the weight lies. */
    private static int median(Column column, double[] weights) {
        double left = Vectors.sum(weights) / 2;
        int[] rising = ValueOrder.ascending(
                IntStream.range(0, weights.length).mapToDouble(column::number).toArray());
        for (int row : rising) {
            left -= weights[row];
            if (left <= 0) {
                return row;
            }
        }
        return rising[rising.length - 1];
    }
}
