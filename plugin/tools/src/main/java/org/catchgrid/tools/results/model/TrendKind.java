package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.records.TimeSteps;

/** {@code trend(time = 'rw')}: a level, or with {@code by} a coefficient, that moves through time as a field does. */
final class TrendKind extends TermKind {
    TrendKind() {
        super("trend", Category.TIME_SERIES);
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        String example = "trend(time = 'rw')";
        call.expect(0, 0, example, "time", "by");
        TimeStructure structure = TimeStructure.of(call.option("time")
                .orElseThrow(() ->
                        new InputException("trend() needs to know how it moves. Write it like " + example + ".")));
        TimeSteps times = context.records().times();
        if (times.observed().length < 2) {
            throw new InputException("trend() needs more than one time step. Drop the term.");
        }
        String time = context.study().records().time();
        if (call.option("by").isEmpty()) {
            return List.of(new Level(call.text(), time, structure, times));
        }
        Multiplier by = Multiplier.of(call.option("by").orElseThrow(), call, context);
        by.warnIfUncentred(call, context);
        return List.of(new CoefficientTrend(call.text(), new Expression.Name(time), by, structure, times));
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        return call.option("by").map(by -> "a coefficient of " + by.text()).orElse("a level") + " for each time step"
                + FieldTerm.describeTime(call);
    }

    @Override
    public Category category(Expression.Call call) {
        return call.option("by").isPresent() ? Category.VARYING_COEFFICIENT : super.category(call);
    }

    private record Level(String label, String time, TimeStructure structure, TimeSteps times) implements ModelTerm {
        @Override
        public SparseRows design(DesignRows rows) {
            return SparseRows.indicators(rows.time(), times.size());
        }

        @Override
        public Term prior(Predictor predictor, SparseRows fitted) {
            return structure.through(step(predictor.spread()), times);
        }

        private static Term step(double spread) {
            return new Exchangeable(1, Hyperparameter.sd("trend", spread));
        }

        @Override
        public Optional<Renewal> renewal(double[] values) {
            Dynamics.Passage passage = structure
                    .dynamics(times)
                    .over(TimeBlocks.stride(times), Arrays.copyOfRange(values, 1, values.length));
            return Optional.of(new Renewal(passage.carry(), passage.variance(), step(1)));
        }

        @Override
        public List<Piece> pieces() {
            return List.of(
                    new Piece(label, TermEffect.Role.RANDOM, List.of(new Expression.Name(time)), 0, times.size()));
        }
    }
}
