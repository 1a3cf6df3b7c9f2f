package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.table.Table;

/**
 * What one term of a formula adds to a predictor, at the posterior means.
 *
 * @param label as the formula spells it; all the spatial fields of a part count as one term
 * @param variables what it is made of, as a table over all the records; no columns for the fields
 * @param records those that its part was fitted to
 * @param designs of all its model's effects, at those
 * @param latent its model's latent vector, with zeros for every other term
 */
public record TermEffect(
        Part part,
        String label,
        TermEffect.Role role,
        Table variables,
        int[] records,
        List<SparseRows> designs,
        double[] latent) {
    /** The kinds of term. */
    public enum Role {
        FIXED,
        RANDOM,
        /** A coefficient that differs between time steps or groups. */
        VARYING,
        FIELD
    }

    /** Works out its value at each of its records. */
    public double[] values() {
        double[] values = new double[records.length];
        int offset = 0;
        for (SparseRows design : designs) {
            double[] own = Arrays.copyOfRange(latent, offset, offset + design.columns());
            for (int row = Vectors.largest(own) == 0 ? values.length : 0; row < values.length; row++) {
                values[row] += design.dot(row, own);
            }
            offset += design.columns();
        }
        return values;
    }

    /** Splits a model's predictors into their terms. The intercept is left out. */
    static List<TermEffect> of(PlacedTerms terms, LatentModel model, double[] latent, DesignRows rows) {
        Map<List<String>, TermEffect> found = new LinkedHashMap<>();
        int[] records = model.response().records();
        for (int e = 0; e < terms.all().size(); e++) {
            PlacedTerms.Placed placed = terms.all().get(e);
            Effect effect = placed.effect();
            List<ModelTerm.Piece> pieces = placed.term().spatial()
                    ? List.of(new ModelTerm.Piece(
                            "spatial field",
                            Role.FIELD,
                            List.of(),
                            0,
                            effect.term().size()))
                    : placed.term().pieces();
            for (ModelTerm.Piece piece : pieces) {
                TermEffect term = found.computeIfAbsent(
                        List.of(effect.part().label(), piece.label()),
                        key -> new TermEffect(
                                effect.part(),
                                piece.label(),
                                piece.role(),
                                variables(piece, rows),
                                records,
                                model.effects().stream().map(Effect::design).toList(),
                                new double[latent.length]));
                int from = model.offset(e) + piece.from();
                System.arraycopy(latent, from, term.latent, from, piece.to() - piece.from());
            }
        }
        return List.copyOf(found.values());
    }

    private static Table variables(ModelTerm.Piece piece, DesignRows rows) {
        Table table = rows.scope().rows().withoutColumns();
        for (Expression variable : piece.variables()) {
            Expression plain = Formula.withoutFactor(Formula.withoutPoly(variable));
            table = table.plus(plain.text().replace("`", ""), rows.evaluate(plain));
        }
        return table;
    }
}
