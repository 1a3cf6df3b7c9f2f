package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * {@code car()}, {@code bym2()} or {@code matern()}, during some or all time steps.
 *
 * @param sheetOfTime for each time step, which of the term's copies of the field applies; -1 if none does
 * @param prior gives the term, all copies included, for a predictor's spread
 * @param ahead gives the passage beyond the last time step, for the values of the term's hyperparameters
 */
record FieldTerm(
        FieldSpace space, int[] sheetOfTime, DoubleFunction<Term> prior, Function<double[], Optional<Renewal>> ahead)
        implements ModelTerm {
    /**
     * Returns one lasting field; or with {@code years} one for each block; or with {@code time} one that changes at
     * each step.
     */
    static List<ModelTerm> of(Expression.Call call, FieldSpace space, TermContext context) {
        Optional<Expression> time = call.option("time");
        if (time.isPresent() && call.option("years").isPresent()) {
            throw new InputException(call.text() + " has both years and time. Give one of them.");
        }
        String name = name(call);

        TimeSteps times = context.records().times();
        if (time.isPresent()) {
            TimeStructure structure = structure(time.get(), times);
            Dynamics dynamics = structure.dynamics(times);
            return List.of(new FieldTerm(
                    space,
                    IntStream.range(0, times.size()).toArray(),
                    spread -> structure.through(space.term(name, spread), times),
                    values -> {
                        Term sheet = space.term(name, 1);
                        Dynamics.Passage passage = dynamics.over(
                                TimeBlocks.stride(times),
                                Arrays.copyOfRange(
                                        values, sheet.hyperparameters().size(), values.length));
                        return Optional.of(new Renewal(passage.carry(), passage.variance(), sheet));
                    }));
        }
        TimeBlocks blocks = TimeBlocks.of(times, call);
        return IntStream.range(0, blocks.count())
                .<ModelTerm>mapToObj(block -> new FieldTerm(
                        space,
                        Arrays.stream(blocks.blockOfTime())
                                .map(own -> own == block ? 0 : -1)
                                .toArray(),
                        spread -> space.term(
                                call.option("years").isPresent() ? name + "[" + (block + 1) + "]" : name, spread),
                        values -> call.option("years")
                                .filter(years -> block == blocks.count() - 1 && TimeBlocks.ends(times, years))
                                .map(years -> new Renewal(0, 1, space.term(name, 1)))))
                .toList();
    }

    /** Returns what a field's parameters are reported under, before any block's number. */
    static String name(Expression.Call call) {
        return call.function()
                + call.option("by").map(by -> ":" + by.text()).orElse("")
                + (call.option("time").isPresent() ? ":time" : "");
    }

    /** Shows how a field of a call's kind may be written. */
    static String examples(Expression.Call call) {
        String kind = call.function();
        return kind + "(), " + kind + "(years = 4) or " + kind + "(time = 'ar1')";
    }

    /** Checks the options of a field on the cells, and returns their neighbours. */
    static Graph cellGraph(Expression.Call call, TermContext context) {
        call.expect(0, 0, examples(call), "years", "time", FieldJoin.FACTORS, FieldJoin.ORDERED);
        Graph graph = context.study().domain().graph();
        if (graph.size() < 2) {
            throw new InputException(
                    call.function() + "() needs more than one cell. Use smaller cells, or drop the term.");
        }
        return graph;
    }

    static String describeLinks(Domain domain) {
        return " over " + domain.graph().links().size() + " links between neighbouring cells";
    }

    /**
     * Says how a field changes in time and is joined to others, as a phrase that starts with a comma; empty if neither.
     */
    static String describeTime(Expression.Call call) {
        return call.option("years")
                        .map(years -> ", separate for each block of " + years.text() + " time steps")
                        .or(() -> call.option("time")
                                .map(word -> TimeStructure.of(word).description()))
                        .orElse("")
                + FieldJoin.describe(call);
    }

    private static TimeStructure structure(Expression word, TimeSteps times) {
        if (times.observed().length < 2) {
            throw new InputException(
                    "A field that changes in time needs more than one time step. Remove its time option.");
        }
        return TimeStructure.of(word);
    }

    @Override
    public SparseRows design(DesignRows rows) {
        int[] sheets = Arrays.stream(rows.time()).map(time -> sheetOfTime[time]).toArray();
        return space.basis(rows)
                .interact(SparseRows.indicators(
                        sheets, Arrays.stream(sheetOfTime).max().orElseThrow() + 1));
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return prior.apply(predictor.spread());
    }

    @Override
    public boolean spatial() {
        return true;
    }

    @Override
    public Optional<Renewal> renewal(double[] values) {
        return ahead.apply(values);
    }
}
