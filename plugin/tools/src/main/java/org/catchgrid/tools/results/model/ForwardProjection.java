package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.design.Forward;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.Curvature;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * Carries a model's terms from its last time step on to the next. A field steps forward by its own dynamics, a random
 * effect of the time step is drawn anew, and a fixed effect or trend of it is unknown. All else lasts.
 *
 * @param rows the prediction points at the time step to start from, under each setting
 * @param next false to stay at that time step
 */
record ForwardProjection(Study study, List<DesignRows> rows, boolean next) {
    /** Names the time step. A number that is no year takes the name of its column, as in "step 9". */
    String label(int step) {
        TimeSteps times = study.records().times();
        String last = times.labels().get(step);
        double number = Numbers.parse(last);
        String name = number < 1000 ? study.records().time() + " " : "";
        if (!next) {
            return name + times.marked(step);
        }
        return number == Math.rint(number)
                ? name + Numbers.format(number + TimeBlocks.stride(times))
                : "the step after " + last;
    }

    /** Takes the values of all the model's hyperparameters. */
    Forward forward(PlacedTerms terms, Part part, LatentModel model, double[] values) {
        int points = rows.get(0).size();
        List<List<SparseRows>> fitted = new ArrayList<>();
        List<List<SparseRows>> free = new ArrayList<>();
        List<Forward.Fresh> fresh = new ArrayList<>();
        List<Forward.Kriged> kriged = new ArrayList<>();
        for (int e = 0; e < terms.all().size(); e++) {
            PlacedTerms.Placed placed = terms.all().get(e);
            if (placed.effect().part() != part) {
                fitted.add(Collections.nCopies(
                        rows.size(),
                        SparseRows.zeros(points, placed.effect().term().size())));
                continue;
            }

            List<SparseRows> designs = rows.stream().map(placed.term()::design).toList();
            double[] own = Vectors.select(values, model.parametersOf(e));
            Optional<ModelTerm.Renewal> renewal = next ? renewal(placed, own) : Optional.empty();
            placed.term()
                    .atSurvey(rows.get(0).time()[0], next, model.offset(e), own)
                    .ifPresent(kriged::add);
            int size = placed.effect().term().size();
            fitted.add(renewal.map(step -> map(designs, column -> column, step.carry(), size))
                    .orElse(designs));
            renewal.ifPresent(step -> fresh.add(new Forward.Fresh(
                    Curvature.of(
                            step.fresh(),
                            Arrays.copyOf(own, step.fresh().hyperparameters().size())),
                    map(
                            designs,
                            column -> column % step.fresh().size(),
                            Math.sqrt(step.variance()),
                            step.fresh().size()))));
            if (next && placed.term() instanceof FixedTerms) {
                free.addAll(free(placed, designs));
            }
        }
        return new Forward(beside(fitted), fresh, beside(free), kriged);
    }

    private Optional<ModelTerm.Renewal> renewal(PlacedTerms.Placed placed, double[] values) {
        return placed.term().grouping().stream().anyMatch(this::renews)
                ? Optional.of(new ModelTerm.Renewal(0, 1, placed.effect().term()))
                : placed.term().renewal(values);
    }

    /** Returns a free level for each fixed term of the time step, and free coefficients for what it interacts with. */
    private List<List<SparseRows>> free(PlacedTerms.Placed placed, List<SparseRows> designs) {
        List<ModelTerm.Piece> pieces = placed.term().pieces().stream()
                .filter(piece -> piece.role() == TermEffect.Role.FIXED
                        && piece.variables().stream().anyMatch(this::renews))
                .toList();
        List<List<SparseRows>> free = new ArrayList<>();
        if (!pieces.isEmpty()) {
            free.add(Collections.nCopies(
                    rows.size(), SparseRows.indicators(new int[rows.get(0).size()], 1)));
        }
        for (ModelTerm.Piece piece : pieces) {
            if (!piece.variables().stream().allMatch(this::renews)) {
                IntUnaryOperator own = column -> column < piece.to() ? column - piece.from() : -1;
                SparseRows records = placed.atAllRecords();
                double largest = IntStream.range(0, records.start(records.rows()))
                        .filter(entry -> own.applyAsInt(records.column(entry)) >= 0)
                        .mapToDouble(entry -> Math.abs(records.value(entry)))
                        .max()
                        .orElse(1);
                free.add(map(designs, own, 1 / largest, piece.to() - piece.from()));
            }
        }
        return free;
    }

    /**
     * Tells whether a variable will have a new value: it has had one at every time step, or its block of years ends.
     */
    private boolean renews(Expression variable) {
        Records records = study.records();
        if (Formula.isBlocks(variable)) {
            return TimeBlocks.ends(records.times(), variable.parts().get(0));
        }
        Column column = Scope.of(records.covariates()).evaluate(Formula.withoutFactor(Formula.withoutPoly(variable)));
        return records.followsTime(column)
                && Levels.of(column).size() == records.times().observed().length;
    }

    /** Scales designs and renumbers their columns, in the same order. A negative number drops a column. */
    private static List<SparseRows> map(List<SparseRows> designs, IntUnaryOperator column, double scale, int columns) {
        return designs.stream()
                .map(design -> {
                    SparseRows.Builder builder = new SparseRows.Builder(design.rows(), columns);
                    for (int row = 0; row < design.rows(); row++) {
                        for (int entry = design.start(row); entry < design.start(row + 1); entry++) {
                            if (column.applyAsInt(design.column(entry)) >= 0) {
                                builder.add(column.applyAsInt(design.column(entry)), scale * design.value(entry));
                            }
                        }
                        builder.endRow();
                    }
                    return builder.build();
                })
                .toList();
    }

    /** Joins blocks, each of which has a design for each setting. */
    private List<SparseRows> beside(List<List<SparseRows>> blocks) {
        return IntStream.range(0, rows.size())
                .mapToObj(setting -> SparseRows.beside(
                        rows.get(0).size(),
                        blocks.stream().map(block -> block.get(setting)).toList()))
                .toList();
    }
}
