package org.catchgrid.engine.predict;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Expectation;

/** The expected CPUE under each draw of a fit's family, worked out once for all the points. One thread owns it. */
final class Expectations {
    private final Fit fit;
    private final Map<Integer, Expectation[]> ofGroup = new HashMap<>();

    Expectations(Fit fit) {
        this.fit = fit;
    }

    Fit fit() {
        return fit;
    }

    /** Returns that of each draw, for one group of the dispersion. */
    Expectation[] of(int group) {
        return ofGroup.computeIfAbsent(
                group,
                own -> IntStream.range(0, fit.draws())
                        .mapToObj(draw -> fit.expectation(draw, own))
                        .toArray(Expectation[]::new));
    }
}
