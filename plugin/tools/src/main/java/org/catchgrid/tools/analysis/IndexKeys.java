package org.catchgrid.tools.analysis;

import java.util.List;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.declare.Parameter;

/** The keys of {@code [index]}, which say what is made of a fit's predictions. */
public final class IndexKeys {
    public static final Parameter<List<String>> STRATA = Parameter.of(
            "index.strata",
            "Strata",
            Kind.WORDS,
            "Columns whose combinations are strata, for the constant and variable squares indices.");

    /** The keys that name columns, which the records must keep. */
    public static final List<Parameter<List<String>>> COLUMNS = List.of(STRATA);

    static final List<Parameter<?>> ALL = List.of(ModelKeys.HOLD, STRATA);

    private IndexKeys() {}
}
