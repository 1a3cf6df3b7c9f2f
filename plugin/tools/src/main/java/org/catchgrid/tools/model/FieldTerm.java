package org.catchgrid.tools.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Bym2;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.engine.term.InTime;
import org.catchgrid.engine.term.IntrinsicCar;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.input.Names;
import org.catchgrid.tools.table.Levels;

/**
 * {@code car()} or {@code bym2()}: a field on the cells, during some or all time steps.
 *
 * @param sheetOfTime for each time step, which of the term's copies of the field applies; -1 if none does
 * @param prior gives the term, all copies included, for a predictor's spread
 */
record FieldTerm(Space space, int[] sheetOfTime, DoubleFunction<Term> prior) implements ModelTerm {
    /** A kind of field on a graph. */
    private sealed interface Space {
        int cells();

        /** Returns how many latent values add up to each cell's effect. */
        int layers();

        Term term(String name, double spread);
    }

    private record Car(CarStructure structure, int cells) implements Space {
        @Override
        public int layers() {
            return 1;
        }

        @Override
        public Term term(String name, double spread) {
            return new IntrinsicCar(structure, Hyperparameter.sd(name, spread / structure.typicalSd()));
        }
    }

    private record Mixed(CarStructure structure, int cells) implements Space {
        @Override
        public int layers() {
            return 2;
        }

        @Override
        public Term term(String name, double spread) {
            return new Bym2(structure, name, spread);
        }
    }

    /**
     * Returns one lasting field; or with {@code years} one for each block; or with {@code time} one that changes at
     * each step.
     */
    static List<ModelTerm> of(Expression.Call call, Study study) {
        String kind = call.function();
        call.expect(0, 0, kind + "(), " + kind + "(years = 4) or " + kind + "(time = 'ar1')", "years", "time");
        Graph graph = study.domain().graph();
        if (graph.size() < 2 || call.options().size() > 1) {
            throw new InputException(
                    graph.size() < 2
                            ? kind + "() needs more than one cell. Use smaller cells, or drop the term."
                            : call.text() + " has both years and time. Give one of them.");
        }
        Space space = kind.equals("car")
                ? new Car(new CarStructure(graph), graph.size())
                : new Mixed(new CarStructure(graph), graph.size());
        Levels times = study.records().times();
        Optional<Expression> time = call.option("time");
        if (time.isPresent()) {
            double[] elapsed = TimeBlocks.elapsed(times);
            int[] gaps = IntStream.range(1, elapsed.length)
                    .map(t -> (int) (elapsed[t] - elapsed[t - 1]))
                    .toArray();
            Dynamics dynamics = dynamics(time.get(), gaps);
            return List.of(new FieldTerm(
                    space,
                    IntStream.range(0, times.size()).toArray(),
                    spread -> new InTime(space.term(kind + ":time", spread), dynamics, gaps)));
        }
        TimeBlocks blocks =
                call.option("years").map(years -> TimeBlocks.of(times, years)).orElse(TimeBlocks.whole(times));
        return IntStream.range(0, blocks.count())
                .<ModelTerm>mapToObj(block -> new FieldTerm(
                        space,
                        Arrays.stream(blocks.blockOfTime())
                                .map(own -> own == block ? 0 : -1)
                                .toArray(),
                        spread -> space.term(call.options().isEmpty() ? kind : kind + "[" + (block + 1) + "]", spread)))
                .toList();
    }

    private static Dynamics dynamics(Expression word, int[] gaps) {
        if (gaps.length == 0) {
            throw new InputException(
                    "A field that changes in time needs more than one time step. Remove its time option.");
        }
        return switch (Names.fold(word.text().replace("\"", ""))) {
            case "iid" -> new Dynamics.Independent();
            case "rw" -> new Dynamics.RandomWalk();
            case "ar1" ->
                new Dynamics.Autoregression(new Range(Arrays.stream(gaps).allMatch(gap -> gap % 2 == 0) ? 0 : -1, 1));
            default ->
                throw new InputException("time = " + word.text() + " is not known. Choose 'iid', 'ar1' or 'rw'.");
        };
    }

    @Override
    public SparseRows design(Rows rows) {
        int sheet = space.layers() * space.cells();
        SparseRows.Builder builder = new SparseRows.Builder(
                rows.size(), sheet * (Arrays.stream(sheetOfTime).max().orElseThrow() + 1));
        for (int row = 0; row < rows.size(); row++) {
            int which = sheetOfTime[rows.time()[row]];
            for (int layer = 0; layer < space.layers() && which >= 0; layer++) {
                builder.add(which * sheet + layer * space.cells() + rows.cell()[row], 1);
            }
            builder.endRow();
        }
        return builder.build();
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return prior.apply(predictor.spread());
    }

    @Override
    public boolean spatial() {
        return true;
    }
}
