package org.catchgrid.tools.study.analysis;

import java.util.List;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/**
 * What is known of the spatial effect inside some polygons, such as that the ground there is vacant.
 *
 * @param prior on the effect in each cell whose centre is inside, on the predictor's scale
 */
public record FieldPrior(LayerSource polygons, Normal prior, Part part) {
    static final Control CONTROL = new Control.Rows(List.of(
            new Control.Slot("source", "Polygons", new Control.Layer(Control.Shape.POLYGONS, List.of())),
            new Control.Slot("prior", "Prior, as normal(-3, 0.5)", new Control.Line()),
            new Control.Slot("part", "Part", Kind.choice(Part.class).control())));

    static FieldPrior read(Value value) {
        InlineTable fields = InlineTable.of(value, List.of("source", "layer", "crs", "prior", "part"));
        Expression prior = fields.find("prior", SharedKinds.EXPRESSION.reader()).orElse(new Expression.Quoted(""));
        if (!(prior instanceof Expression.Call call)
                || !call.function().equals("normal")
                || call.arguments().size() != 2
                || !(Scope.constant(call.arguments().get(1)) > 0)) {
            throw new InputException(
                    "A prior on the field is needed, with a mean and an sd above zero, as in prior = \"normal(-3,"
                            + " 0.5)\".");
        }
        double[] numbers =
                call.arguments().stream().mapToDouble(Scope::constant).toArray();
        if (!Double.isFinite(numbers[0] + numbers[1])) {
            throw new InputException(call.text() + " is not finite. Give two ordinary numbers.");
        }
        return new FieldPrior(
                LayerSource.of(fields),
                new Normal(numbers[0], numbers[1]),
                fields.find("part", Kind.choice(Part.class).reader()).orElse(Part.MAIN));
    }
}
