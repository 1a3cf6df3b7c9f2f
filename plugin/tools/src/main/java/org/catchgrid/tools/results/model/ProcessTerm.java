package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.design.Forward;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Kriging;
import org.catchgrid.engine.term.KrigingEquations;
import org.catchgrid.engine.term.NeighbourProcess;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.Study;
import org.jspecify.annotations.Nullable;

/** {@code gp()}: a Gaussian process at the positions of the records in one block of time steps. */
final class ProcessTerm implements ModelTerm {
    private static final int USUAL_NEIGHBOURS = 15;
    private static final int MOST_NEIGHBOURS = 500;

    /** Records within a metre of each other share one latent value. */
    private static final double STEPS_A_KM = 1000;

    private final String name;
    private final TermContext context;
    private final IntPredicate during;

    /** Whether the step after the last with records starts a new block. */
    private final boolean ends;

    private final int neighbours;
    private final List<double[]> places;
    private final int[] placeOfRecord;
    private @Nullable Kriging kriging;

    private ProcessTerm(String name, TermContext context, IntPredicate during, boolean ends, int neighbours) {
        this.name = name;
        this.context = context;
        this.during = during;
        this.ends = ends;
        this.neighbours = neighbours;
        DesignRows records = context.records();
        List<double[]> all = Distances.of(context.study().analysis()).inSpace(records.sites()).stream()
                .map(point -> Arrays.stream(point)
                        .map(km -> Math.rint(km * STEPS_A_KM) / STEPS_A_KM + 0.0)
                        .toArray())
                .toList();
        Set<double[]> distinct = new TreeSet<>(Arrays::compare);
        IntStream.range(0, all.size())
                .filter(record -> during.test(records.time()[record]))
                .forEach(record -> distinct.add(all.get(record)));
        places = List.copyOf(distinct);
        placeOfRecord = IntStream.range(0, all.size())
                .map(record -> during.test(records.time()[record])
                        ? Collections.binarySearch(places, all.get(record), Arrays::compare)
                        : -1)
                .toArray();
    }

    /** Returns one process, or with {@code years} one for each block, with its own standard deviation and range. */
    static List<ModelTerm> of(Expression.Call call, TermContext context) {
        call.expect(0, 0, "gp() or gp(years = 4, neighbours = 15)", "years", "neighbours");
        double neighbours = call.option("neighbours").map(Scope::constant).orElse((double) USUAL_NEIGHBOURS);
        if (neighbours != Math.rint(neighbours) || neighbours < 1 || neighbours > MOST_NEIGHBOURS) {
            throw new InputException(
                    "In " + call.text() + ", neighbours must be a whole number from 1 to " + MOST_NEIGHBOURS + ".");
        }
        TimeBlocks blocks = TimeBlocks.of(context.records().times(), call);
        return IntStream.range(0, blocks.count())
                .<ModelTerm>mapToObj(block -> new ProcessTerm(
                        call.option("years").isPresent() ? "gp[" + (block + 1) + "]" : "gp",
                        context,
                        time -> blocks.blockOfTime()[time] == block,
                        call.option("years")
                                .filter(years ->
                                        TimeBlocks.ends(context.records().times(), years))
                                .isPresent(),
                        (int) neighbours))
                .toList();
    }

    @Override
    public SparseRows design(DesignRows rows) {
        return rows.equals(context.records())
                ? SparseRows.indicators(placeOfRecord, places.size())
                : SparseRows.zeros(rows.size(), places.size());
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return new NeighbourProcess(
                places,
                neighbours,
                Hyperparameter.sd(name, predictor.spread()),
                Hyperparameter.range("range_km(" + name + ")", context.diameterKm()));
    }

    @Override
    public boolean spatial() {
        return true;
    }

    /**
     * The noise is seeded by the draw's number, so every time step of a block, and every later reading of the fit, sees
     * one field.
     */
    @Override
    public Optional<PointDesign.Simulated> overGround(int time, int offset, int[] parameters, Seed seed) {
        if (!during.test(time)) {
            return Optional.empty();
        }
        Kriging onGround = kriging();
        return Optional.of((draw, latent, values) -> {
            double[] own = Arrays.copyOfRange(latent, offset, offset + places.size());
            return onGround.draw(
                    own,
                    values[parameters[0]],
                    values[parameters[1]],
                    seed.child(draw).generator());
        });
    }

    /** A new block has a new process, with the last one's parameters and nothing to be kriged from. */
    @Override
    public Optional<Forward.Kriged> atSurvey(int time, boolean next, int offset, double[] values) {
        if (!during.test(time)) {
            return Optional.empty();
        }
        KrigingEquations equations = (next && ends ? from(List.of()) : kriging()).equations(values[0], values[1]);
        return Optional.of(new Forward.Kriged(
                equations, offset, SparseRows.indicators(equations.ofPlace(), equations.ofPlace().length)));
    }

    private synchronized Kriging kriging() {
        if (kriging == null) {
            kriging = from(places);
        }
        return kriging;
    }

    private Kriging from(List<double[]> known) {
        Study study = context.study();
        return new Kriging(
                known,
                Distances.of(study.analysis()).inSpace(study.domain().ground().sites()),
                neighbours);
    }
}
