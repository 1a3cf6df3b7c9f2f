package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.function.Function;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.declare.Kind;

/** The values of a field's {@code time} option. */
public enum TimeStructure {
    IID(", independent between time steps", gaps -> new Dynamics.Independent()),
    RW(", following a random walk in time", gaps -> new Dynamics.RandomWalk()),
    /** If every gap is even, the sign of the correlation cannot be known, so it is kept positive. */
    AR1(
            ", first-order autoregressive in time",
            gaps -> new Dynamics.Autoregression(new Range(
                    Arrays.stream(gaps).allMatch(gap -> gap % 2 == 0) ? 0 : -1, 1)));

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<int[], Dynamics> dynamics;

    TimeStructure(String description, Function<int[], Dynamics> dynamics) {
        this.description = description;
        this.dynamics = dynamics;
    }

    static TimeStructure of(Expression word) {
        return Arrays.stream(values())
                .filter(structure ->
                        Kind.word(structure).equals(Names.fold(word.text().replace("\"", ""))))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("time = " + word.text() + " is not known. Choose 'iid', 'ar1' or 'rw'."));
    }

    String description() {
        return description;
    }

    /** Takes the number of steps between each time and the next. */
    Dynamics dynamics(int[] gaps) {
        return dynamics.apply(gaps);
    }
}
