package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Functions;

/** Every kind of term that a formula can call. */
public final class TermKinds {
    private static final List<TermKind> ALL = List.of(
            new CarKind(),
            new Bym2Kind(),
            new MaternKind(),
            new GaussianProcessKind(),
            new TrendKind(),
            new SmoothKind(),
            new ExchangeableKind());

    /** Random slopes are written with a bar, and not called by a name. */
    private static final TermKind SLOPES = new RandomSlopeKind();

    private TermKinds() {}

    public static List<TermKind> all() {
        return ALL;
    }

    private static Optional<TermKind> find(Expression.Call call) {
        return Stream.concat(ALL.stream(), Stream.of(SLOPES))
                .filter(kind -> kind.function().equals(call.function()))
                .findFirst();
    }

    /**
     * Returns the kind of one of a formula's special terms.
     *
     * @throws InputException if there is no such kind
     */
    public static TermKind of(Expression.Call call) {
        return find(call)
                .orElseThrow(() -> Functions.unknown(
                        call.function(), ALL.stream().map(TermKind::function).toList()));
    }

    /** Tells whether a call is of a known kind in a category. */
    public static boolean is(Expression.Call call, TermKind.Category category) {
        return find(call).filter(kind -> kind.category(call) == category).isPresent();
    }

    /** Tells whether a call is a spatial field. */
    public static boolean isField(Expression.Call call) {
        return is(call, TermKind.Category.FIELD);
    }
}
