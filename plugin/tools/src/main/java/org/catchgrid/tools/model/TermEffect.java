package org.catchgrid.tools.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.formula.Formula;
import org.catchgrid.tools.table.Table;

/**
 * What one term of a formula adds to a predictor, at the posterior means.
 *
 * @param label as the formula spells it; all the spatial fields of a part count as one term
 * @param variables what it is made of, as a table over all the records; no columns for the fields
 * @param records those that its part was fitted to
 * @param values at each of those
 * @param latent its model's latent vector, with zeros for every other term
 */
public record TermEffect(
        Part part,
        String label,
        TermEffect.Role role,
        Table variables,
        int[] records,
        double[] values,
        double[] latent) {
    /** The kinds of term. */
    public enum Role {
        FIXED,
        RANDOM,
        FIELD
    }

    /** Splits a model's predictors into their terms. The intercept is left out. */
    static List<TermEffect> of(PlacedTerms terms, LatentModel model, double[] latent, Rows rows) {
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
                                new double[records.length],
                                new double[latent.length]));
                double[] own = new double[effect.term().size()];
                System.arraycopy(latent, model.offset(e) + piece.from(), own, piece.from(), piece.to() - piece.from());
                System.arraycopy(
                        own, piece.from(), term.latent, model.offset(e) + piece.from(), piece.to() - piece.from());
                Arrays.setAll(
                        term.values, row -> term.values[row] + effect.design().dot(row, own));
            }
        }
        return List.copyOf(found.values());
    }

    private static Table variables(ModelTerm.Piece piece, Rows rows) {
        Table table = rows.scope().rows().withoutColumns();
        for (Expression variable : piece.variables()) {
            Expression plain = Formula.withoutFactor(Formula.withoutPoly(variable));
            table = table.plus(plain.text().replace("`", ""), rows.evaluate(plain));
        }
        return table;
    }
}
