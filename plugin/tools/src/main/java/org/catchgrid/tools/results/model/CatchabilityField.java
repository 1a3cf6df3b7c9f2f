package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.Study;

/**
 * A lasting field that only one further layer's records have: its catchability, which varies in space. It is of the
 * same kind as the density's field, and shares its range. It is no part of the density, so it is not mapped.
 */
record CatchabilityField(FieldSpace space, String layer) implements ModelTerm {
    /** Returns one for each layer that asks for it; none if the formula has no field to copy. */
    static List<ModelTerm> of(Formula formula, TermContext context) {
        List<String> layers = askedBy(context.study());
        if (layers.isEmpty()) {
            return List.of();
        }
        return formula.specials().stream()
                .filter(call -> TermKinds.isField(call) && call.option("by").isEmpty())
                .map(call -> TermKinds.of(call).terms(call, formula, context).get(0))
                .flatMap(term -> term instanceof FieldTerm field ? Stream.of(field.space()) : Stream.empty())
                .limit(1)
                .<ModelTerm>flatMap(space -> layers.stream().map(layer -> new CatchabilityField(space, layer)))
                .toList();
    }

    private static List<String> askedBy(Study study) {
        return FurtherSource.all(study.analysis()).entrySet().stream()
                .filter(source ->
                        source.getValue().hasField() && study.layers().names().contains(source.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** @throws InputException if a layer asks for one, and no part has been given it */
    static void refuseIfLacking(Study study, List<PlacedTerms> placed) {
        List<String> layers = askedBy(study);
        if (!layers.isEmpty()
                && placed.stream()
                        .flatMap(terms -> terms.all().stream())
                        .noneMatch(own -> own.term() instanceof CatchabilityField)) {
            throw study.analysis()
                    .fault(
                            RecordKeys.SOURCES,
                            layers.get(0)
                                    + ": its own field is of the same kind as the model's, and the model"
                                    + " has no matern(), car() or bym2()."
                                    + " Add one to the formula, or remove field.");
        }
    }

    @Override
    public SparseRows design(DesignRows rows) {
        Column source = rows.scope().column(FurtherSource.COLUMN);
        int[] own = IntStream.range(0, rows.size())
                .map(row -> source.text(row).equals(layer) ? 0 : -1)
                .toArray();
        return space.basis(rows).interact(SparseRows.indicators(own, 1));
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return space.term("catchability[" + layer + "]", predictor.spread());
    }
}
