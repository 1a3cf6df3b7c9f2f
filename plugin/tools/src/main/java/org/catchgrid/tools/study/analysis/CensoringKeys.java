package org.catchgrid.tools.study.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;

/** The keys of {@code [records]} that say which sets would have caught more had their hooks not filled up. */
public final class CensoringKeys {
    /** The share of baits taken from which a set is censored, unless the analysis gives another. */
    public static final double USUAL_THRESHOLD = 0.95;

    public static final Parameter<String> BAITS_TAKEN = Parameter.of(
            "records.baits_taken",
            "Share of baits taken",
            RecordKeys.FIELD,
            "For longlines that fill up: the column of the share of each set's hooks, from 0 to 1,"
                    + " that came back with any catch or with no bait.");
    public static final Parameter<Double> CENSOR_FROM = Parameter.of(
            "records.censor_from",
            "Hooks are full from a share of",
            Kind.between(0, 1),
            "From this share of baits taken, a set's catch is only a lower bound. Left out, " + USUAL_THRESHOLD + ".");
    public static final Parameter<String> HOOKS = Parameter.of(
            "records.hooks",
            "Hooks, to bound a full set",
            RecordKeys.FIELD,
            "With the share of baits taken: the column of hooks, from which the most that a full set could have"
                    + " caught is worked out. Left out, there is no upper bound.");
    public static final Parameter<Expression> CENSORED = Parameter.of(
            "records.censored",
            "Hooks were full where",
            SharedKinds.EXPRESSION,
            "In place of the share of baits taken: a column of 1 and 0, or a condition such as baits_left < 10,"
                    + " that marks the sets whose catch is only a lower bound.");
    public static final Parameter<String> CATCH_AT_MOST = Parameter.of(
            "records.catch_at_most",
            "Upper bound for a full set",
            RecordKeys.FIELD,
            "In place of the hooks: a column of the most that each censored set could have caught."
                    + " A blank is no bound.");

    public static final List<Parameter<?>> ALL = List.of(BAITS_TAKEN, CENSOR_FROM, HOOKS, CENSORED, CATCH_AT_MOST);

    private CensoringKeys() {}

    /** Tells whether any layer of the analysis says which of its sets are censored. */
    public static boolean given(Arguments analysis) {
        Collection<FurtherSource> further =
                analysis.find(RecordKeys.SOURCES).orElse(Map.of()).values();
        return Stream.<Parameter<?>>of(BAITS_TAKEN, CENSORED)
                .anyMatch(key -> analysis.given(key).isPresent()
                        || further.stream().anyMatch(source -> source.own().containsKey(key)));
    }
}
