package org.catchgrid.tools.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.Belief;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.analysis.FieldPrior;
import org.catchgrid.tools.domain.Domain;
import org.catchgrid.tools.expression.Scope;
import org.catchgrid.tools.records.Sites;
import org.catchgrid.tools.table.Levels;
import org.catchgrid.tools.table.Table;
import org.locationtech.jts.geom.Coordinate;

/** The terms of one of the engine's models, in the order of its latent vector. */
record PlacedTerms(List<PlacedTerms.Placed> all) {
    /** A term, and the effect that it makes in one predictor. */
    record Placed(ModelTerm term, Effect effect) {}

    /** Gives each predictor of a response its terms. */
    static PlacedTerms of(Response response, Function<Part, List<ModelTerm>> terms, Rows records) {
        List<Placed> all = new ArrayList<>();
        for (Predictor predictor : response.predictors()) {
            for (ModelTerm term : terms.apply(predictor.part())) {
                SparseRows design = term.design(records).select(response.records());
                all.add(new Placed(term, new Effect(predictor.part(), term.prior(predictor, design), design)));
            }
        }
        return new PlacedTerms(all);
    }

    List<Effect> effects() {
        return all.stream().map(Placed::effect).toList();
    }

    boolean holds(Part part) {
        return all.stream().anyMatch(placed -> placed.effect().part() == part);
    }

    /** Returns one part's spatial terms, or its others, at some rows, as a matrix over the whole latent vector. */
    SparseRows design(Part part, boolean spatial, Rows rows) {
        return SparseRows.beside(
                rows.size(),
                all.stream()
                        .map(p -> p.effect().part() == part && p.term().spatial() == spatial
                                ? p.term().design(rows)
                                : SparseRows.zeros(
                                        rows.size(), p.effect().term().size()))
                        .toList());
    }

    /** Returns one part's fields that are drawn at the prediction points, at one time. */
    List<PointDesign.Simulated> simulated(Part part, int time, LatentModel model) {
        return IntStream.range(0, all.size())
                .filter(e -> all.get(e).effect().part() == part)
                .mapToObj(e -> all.get(e).term().overGround(time, model.offset(e), model.parametersOf(e)))
                .flatMap(Optional::stream)
                .toList();
    }

    /**
     * Returns a prior on the spatial effect in some cells, once for each different field that they have through time.
     */
    Belief belief(FieldPrior given, int[] cells, Domain domain, Levels times) {
        int count = cells.length * times.size();
        int[] cell = IntStream.range(0, count).map(i -> cells[i % cells.length]).toArray();
        Function<ToDoubleFunction<Coordinate>, double[]> centres = axis -> Arrays.stream(cell)
                .mapToDouble(c -> axis.applyAsDouble(domain.cells().get(c).centre()))
                .toArray();
        Rows rows = new Rows(
                Scope.of(Table.ofFeatures("", count)),
                times,
                IntStream.range(0, count).map(i -> i / cells.length).toArray(),
                cell,
                new Sites(
                        domain.crs(),
                        centres.apply(Coordinate::getX),
                        centres.apply(Coordinate::getY),
                        Optional.empty()),
                name -> false);
        SparseRows sums = design(given.part(), true, rows);
        Set<List<Map.Entry<Integer, Double>>> seen = new HashSet<>(List.of(List.of()));
        int[] distinct = IntStream.range(0, count)
                .filter(row -> seen.add(IntStream.range(sums.start(row), sums.start(row + 1))
                        .mapToObj(entry -> Map.entry(sums.column(entry), sums.value(entry)))
                        .toList()))
                .toArray();
        return new Belief(sums.select(distinct), given.prior());
    }
}
