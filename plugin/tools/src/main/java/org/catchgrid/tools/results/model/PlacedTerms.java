package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.SparseRows;

/** The terms of one of the engine's models, in the order of its latent vector. */
record PlacedTerms(List<PlacedTerms.Placed> all) {
    /** A term, and the effect that it makes in one predictor. */
    record Placed(ModelTerm term, Effect effect, SparseRows atAllRecords) {}

    /**
     * Gives each predictor of a response its terms.
     *
     * @param shared the part that all the records inform, although the response is of only some
     */
    static PlacedTerms of(
            Response response, Function<Part, List<ModelTerm>> terms, DesignRows records, Optional<Part> shared) {
        List<Placed> all = new ArrayList<>();
        for (Predictor predictor : response.predictors()) {
            for (ModelTerm term : terms.apply(predictor.part())) {
                SparseRows whole = term.design(records);
                SparseRows design =
                        response.records().length == whole.rows() ? whole : whole.select(response.records());
                SparseRows fitted =
                        shared.equals(Optional.of(predictor.part())) ? whole : telling(response, predictor, design);
                all.add(new Placed(term, new Effect(predictor.part(), term.prior(predictor, fitted), design), whole));
            }
        }
        return new PlacedTerms(all);
    }

    /** Where a second predictor can explain any zero, only the catches above zero bound the main one. */
    private static SparseRows telling(Response response, Predictor predictor, SparseRows design) {
        boolean positives = response.predictors().size() > 1 && predictor.part() == Part.MAIN;
        return positives
                ? design.select(IntStream.range(0, design.rows())
                        .filter(row -> response.y()[row] > 0)
                        .toArray())
                : design;
    }

    List<Effect> effects() {
        return all.stream().map(Placed::effect).toList();
    }

    /** Returns the same effects at the records of a further kind of data, in the one part that it informs. */
    List<Effect> effectsAt(Response further) {
        return all.stream()
                .filter(placed ->
                        placed.effect().part() == further.predictors().get(0).part())
                .map(placed -> new Effect(
                        placed.effect().part(),
                        placed.effect().term(),
                        placed.atAllRecords().select(further.records())))
                .toList();
    }

    boolean holds(Part part) {
        return all.stream().anyMatch(placed -> placed.effect().part() == part);
    }

    /** Returns one part's spatial terms, or its others, at some rows, as a matrix over the whole latent vector. */
    SparseRows design(Part part, boolean spatial, DesignRows rows) {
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
                .mapToObj(e -> all.get(e)
                        .term()
                        .overGround(
                                time,
                                model.offset(e),
                                model.parametersOf(e),
                                new Seed(part.label().hashCode()).child(e)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns all of one part's terms at the records from one up to another, over the whole latent vector. */
    SparseRows atRecords(Part part, int from, int to) {
        SparseRows.Builder builder = new SparseRows.Builder(
                to - from, all.stream().mapToInt(p -> p.effect().term().size()).sum());
        for (int record = from; record < to; record++) {
            int offset = 0;
            for (Placed placed : all) {
                if (placed.effect().part() == part) {
                    builder.addRow(placed.atAllRecords(), record, offset);
                }
                offset += placed.effect().term().size();
            }
            builder.endRow();
        }
        return builder.build();
    }
}
