package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.function.Function;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.InTime;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.records.TimeSteps;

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

    /** Returns its dynamics. Only the steps with records can tell of them. */
    Dynamics dynamics(TimeSteps times) {
        return dynamics.apply(TimeBlocks.gaps(times.observedOnly()));
    }

    /**
     * Returns a term's copies through time. They start from the first step with records, so that reporting earlier
     * steps does not change the fit.
     */
    Term through(Term step, TimeSteps times) {
        return new InTime(step, dynamics(times), TimeBlocks.gaps(times), times.firstObserved());
    }
}
