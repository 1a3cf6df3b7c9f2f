package org.catchgrid.tools.study.analysis;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;

/** The kinds that keys of several sections share. */
public final class SharedKinds {
    static final Kind<Expression> EXPRESSION = new Kind<>(new Control.Line(), value -> Expression.parse(value.text()));

    private SharedKinds() {}

    /** Returns the kind of a vector layer. */
    public static Kind<LayerSource> layer(Control.Shape shape) {
        return new Kind<>(new Control.Layer(shape, List.of()), LayerSource::read);
    }
}
