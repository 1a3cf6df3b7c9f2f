package org.catchgrid.tools.study.records;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** The derived columns of an analysis, and what each is made from. */
public final class Derivations {
    private final Arguments analysis;
    private final Map<String, Expression> byFoldedName = new HashMap<>();

    /**
     * Takes an analysis's derived columns. A column that names itself means the source's column of that name.
     *
     * @throws InputException if columns are made from each other in a circle
     */
    public Derivations(Arguments analysis) {
        this.analysis = analysis;
        Map<String, Expression> columns = analysis.find(RecordKeys.COLUMNS).orElse(Map.of());
        columns.forEach((name, expression) -> byFoldedName.put(Names.fold(name), expression));
        for (String name : columns.keySet()) {
            Set<String> ancestors = ancestors(name);
            long chain = ancestors.stream().filter(byFoldedName::containsKey).count();
            Limits.NESTING.check(chain, "The derived column " + name);
            if (ancestors.contains(Names.fold(name))) {
                throw analysis.fault(
                        RecordKeys.COLUMNS, name + " is made from columns that are made from it. Break the circle.");
            }
        }
    }

    /** Returns the expression that makes a column, if it is derived. */
    public Optional<Expression> of(String name) {
        return Optional.ofNullable(byFoldedName.get(Names.fold(name)));
    }

    /** Lists the other columns that a column is made from, directly or not, by their folded names. */
    public Set<String> ancestors(String name) {
        Set<String> found = new LinkedHashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(Names.fold(name)));
        while (!open.isEmpty()) {
            String child = open.remove();
            of(child).stream()
                    .flatMap(Expression::columns)
                    .map(Names::fold)
                    .filter(parent -> !parent.equals(child))
                    .forEach(parent -> {
                        if (found.add(parent)) {
                            open.add(parent);
                        }
                    });
        }
        return found;
    }

    /**
     * Returns a scope in which each column is worked out once, when it is first named.
     *
     * @param base gives the columns that are not derived
     * @param derive says which of the derived columns are worked out; the others come from {@code base} too
     */
    public Scope over(Table rows, Function<String, Column> base, Predicate<String> derive) {
        Map<String, Column> known = new HashMap<>();
        return new Scope() {
            @Override
            public Table rows() {
                return rows;
            }

            @Override
            public Column column(String name) {
                String folded = Names.fold(name);
                Column column = known.get(folded);
                if (column == null) {
                    Scope inner = Scope.of(
                            rows, other -> Names.fold(other).equals(folded) ? base.apply(other) : column(other));
                    column = of(name).filter(expression -> derive.test(name))
                            .map(e -> analysis.using(
                                    RecordKeys.COLUMNS, () -> InputException.within(name, () -> inner.evaluate(e))))
                            .orElseGet(() -> base.apply(name));
                    known.put(folded, column);
                }
                return column;
            }
        };
    }

    /** Tells whether a derived column corrects the source's column of its own name. */
    public boolean namesItself(String name) {
        return of(name).stream().flatMap(Expression::columns).map(Names::fold).anyMatch(Names.fold(name)::equals);
    }
}
