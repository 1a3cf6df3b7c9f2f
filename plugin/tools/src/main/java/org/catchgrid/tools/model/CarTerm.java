package org.catchgrid.tools.model;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.engine.term.IntrinsicCar;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.table.Levels;

/** {@code car()}: an intrinsic CAR field on the cells during one block of time steps. */
record CarTerm(String name, CarStructure structure, int cells, TimeBlocks blocks, int block) implements ModelTerm {
    /** Returns one field, or with {@code years} a separate field, with its own standard deviation, for each block. */
    static List<ModelTerm> of(Expression.Call call, TermContext context) {
        call.expect(0, 0, "car() or car(years = 4)", "years");
        Graph graph = context.study().domain().graph();
        if (graph.size() < 2) {
            throw new InputException("car() needs more than one cell. Use smaller cells, or drop the term.");
        }
        Levels times = context.study().records().times();
        TimeBlocks blocks =
                call.option("years").map(years -> TimeBlocks.of(times, years)).orElse(TimeBlocks.whole(times));
        CarStructure structure = new CarStructure(graph);
        return IntStream.range(0, blocks.count())
                .<ModelTerm>mapToObj(b -> new CarTerm(
                        call.option("years").isPresent() ? "car[" + (b + 1) + "]" : "car",
                        structure,
                        graph.size(),
                        blocks,
                        b))
                .toList();
    }

    @Override
    public SparseRows design(Rows rows) {
        return SparseRows.indicators(
                IntStream.range(0, rows.size())
                        .map(row -> blocks.blockOfTime()[rows.time()[row]] == block ? rows.cell()[row] : -1)
                        .toArray(),
                cells);
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return new IntrinsicCar(structure, Hyperparameter.sd(name, predictor.spread() / structure.typicalSd()));
    }

    @Override
    public boolean spatial() {
        return true;
    }
}
