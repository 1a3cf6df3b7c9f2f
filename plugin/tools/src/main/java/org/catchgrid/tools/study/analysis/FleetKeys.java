package org.catchgrid.tools.study.analysis;

import java.util.List;
import java.util.Map;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;

/** The keys that describe where the fleet chose to fish: {@code [fleet]} and {@code [closures]}. */
public final class FleetKeys {
    public static final Parameter<Boolean> PREFERENTIAL = Parameter.of(
                    "fleet.preferential",
                    "Model where the fleet fishes",
                    Kind.FLAG,
                    "Preferential sampling: whether the number of sets in a place also counts as"
                            + " evidence of the density there. The index is given with and without it.")
            .orElse("false");
    public static final Parameter<Integer> STRENGTHS = Parameter.of(
                    "fleet.strengths",
                    "Years with a strength of their own",
                    Kind.whole(1, 30),
                    "With preferential sampling: at how many evenly spaced time steps to estimate"
                            + " how strongly the fleet follows the"
                            + " fish. 1 is a constant, and 2 a straight line.")
            .orElse("3");
    public static final Parameter<List<String>> LOGBOOKS = Parameter.of(
            "fleet.logbooks",
            "Layers that are logbooks",
            Kind.WORDS,
            "With further layers: the names of those whose skippers chose where to fish. Left out, the first layer.");
    public static final Parameter<Map<String, Closure>> CLOSURES = Parameter.of(
            "closures",
            "Closed ground",
            Kind.entries(Closure.CONTROL, Closure::read),
            "Where and when fishing was not allowed, so that a lack of sets there is not taken for a lack of fish.");

    static final List<Parameter<?>> ALL = List.of(PREFERENTIAL, STRENGTHS, LOGBOOKS, CLOSURES);

    private FleetKeys() {}
}
