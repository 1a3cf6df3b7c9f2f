package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.InTime;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.study.domain.Domain;

/** {@code trend(time = 'rw')}: a level that moves through time, as a field does but the same everywhere. */
final class TrendKind extends TermKind {
    TrendKind() {
        super("trend", Category.TIME_SERIES);
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        String example = "trend(time = 'rw')";
        call.expect(0, 0, example, "time");
        TimeStructure structure = TimeStructure.of(call.option("time")
                .orElseThrow(() ->
                        new InputException("trend() needs to know how it moves. Write it like " + example + ".")));
        Levels times = context.records().times();
        if (times.size() < 2) {
            throw new InputException("trend() needs more than one time step. Drop the term.");
        }
        int[] gaps = TimeBlocks.gaps(times);
        return List.of(new Level(
                call.text(),
                context.study().records().time(),
                structure.dynamics(gaps),
                gaps,
                TimeBlocks.stride(times)));
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        return "a level for each time step" + FieldTerm.describeTime(call);
    }

    /** @param stride how many steps lie between the last time and the next */
    private record Level(String label, String time, Dynamics dynamics, int[] gaps, int stride) implements ModelTerm {
        @Override
        public SparseRows design(DesignRows rows) {
            return SparseRows.indicators(rows.time(), gaps.length + 1);
        }

        @Override
        public Term prior(Predictor predictor, SparseRows fitted) {
            return new InTime(step(predictor.spread()), dynamics, gaps);
        }

        private static Term step(double spread) {
            return new Exchangeable(1, Hyperparameter.sd("trend", spread));
        }

        @Override
        public Optional<Renewal> renewal(double[] values) {
            Dynamics.Passage passage = dynamics.over(stride, Arrays.copyOfRange(values, 1, values.length));
            return Optional.of(new Renewal(passage.carry(), passage.variance(), step(1)));
        }

        @Override
        public List<Piece> pieces() {
            return List.of(
                    new Piece(label, TermEffect.Role.RANDOM, List.of(new Expression.Name(time)), 0, gaps.length + 1));
        }
    }
}
