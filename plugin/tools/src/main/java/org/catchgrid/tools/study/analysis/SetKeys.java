package org.catchgrid.tools.study.analysis;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;

/** The keys of {@code [prepare]} that make one record of each set, from a table whose rows are parts of sets. */
public final class SetKeys {
    /** How the catches in the rows of one set make the set's catch. */
    public enum Combine {
        /** They are added up. */
        SUM,
        /** They are added up, after rows that repeat another in every column are left out. */
        DISTINCT,
        /** Each row repeats the set's whole catch. */
        ONCE
    }

    public static final Parameter<List<String>> SET = Parameter.of(
            "prepare.set",
            "Set or haul",
            Kind.WORDS,
            "For a table with several rows to a set: the column of sets, or several that together name one."
                    + " Each set's rows become one record.");
    public static final Parameter<Expression> CATCH_WHERE = Parameter.of(
            "prepare.catch_where",
            "Count the catch where",
            SharedKinds.EXPRESSION,
            "The rows whose catch counts, such as species == 'sole'. A set with no such row has a catch of zero.");
    public static final Parameter<LayerSource> HAULS = Parameter.of(
            "prepare.hauls",
            "Table of hauls",
            SharedKinds.layer(Control.Shape.POINTS),
            "A table with a row for every set, with its position, time and effort."
                    + " A set that has no row among the records has a catch of zero.");
    public static final Parameter<Combine> COMBINE = Parameter.of(
            "prepare.combine",
            "Rows of a set",
            Kind.choice(Combine.class),
            "Whether to sum the rows of a set, sum only the distinct ones, or count once a catch that each row repeats."
                    + " Left out, they are summed.");

    public static final List<Parameter<?>> ALL = List.of(SET, CATCH_WHERE, HAULS, COMBINE);

    private SetKeys() {}
}
