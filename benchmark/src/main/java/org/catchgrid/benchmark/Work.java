package org.catchgrid.benchmark;

import java.util.List;
import java.util.Optional;

/**
 * One row of the benchmark.
 *
 * @param analyses run one after the other, and their times added
 * @param heap Java's limit, as {@code -Xmx} takes it; empty for the launcher's own
 */
record Work(String name, List<Work.Analysis> analyses, String heap, Measure measure) {
    /** Where an analysis file is kept. */
    enum Home {
        /** In {@code benchmark/analyses}; its data are simulated. */
        BENCHMARK,
        /** In {@code sample-layers}. */
        SAMPLES,
        /** In a folder of its own, under the one that {@code --cases} names; its data are real. */
        CASES,
        /** In a folder of its own, under {@code surveys} in the one that {@code --data} names. It gives no model. */
        SURVEYS,
        /** In {@code benchmark/analyses/real}; its data are under the folder that {@code --data} names. */
        REAL
    }

    record Analysis(Home home, String name, Optional<Rival> peer) {}

    /** The one row whose peer takes most of an hour, and so runs only when asked. */
    static final String SLOW = "logbook";

    /** The fit from which stations are planned. */
    static final Analysis PLANNED = new Analysis(Home.BENCHMARK, "stations", Optional.empty());

    private static final String SURVEY = "catch ~ year + z + I(z^2)";

    static final List<Work> ALL = List.of(
            changing("haddock-ar1"),
            changing("pollock-ar1"),
            changing("perch-ar1"),
            automatic("aleutian-perch"),
            automatic("bering-pollock"),
            automatic("canary"),
            automatic("haddock"),
            automatic("jacopever"),
            simulated("car", Measure.TIME, Peer.of("mgcv", 0.01)),
            new Work(
                    "matern",
                    List.of(
                            survey("cod-matern-tweedie", "tweedie", SURVEY, "on", "iid", "FALSE"),
                            survey("cod-matern-delta", "delta_lognormal", SURVEY, "on", "iid", "FALSE"),
                            survey("cod-matern-ar1", "tweedie", SURVEY, "off", "ar1", "TRUE"),
                            survey("rockfish-matern", "nbinom2", SURVEY, "on", "iid", "FALSE")),
                    "2g",
                    Measure.TIME),
            simulated(SLOW, Measure.TIME, sdmTmb("nbinom2", "catch ~ year + (1 | vessel)", "on", "ar1", "TRUE")),
            simulated(
                    "car-mcmc",
                    Measure.INDEX_DRAWS,
                    Peer.of(
                            "CARBayes",
                            0.01,
                            "gaussian",
                            "log(catch / effort) ~ year + quarter + d + I(d^2)",
                            "10000")),
            new Work(
                    "presence-mcmc",
                    List.of(new Analysis(
                            Home.CASES,
                            "cod-presence-mcmc",
                            Optional.of(Peer.of(
                                    "CARBayes", 0.03, "binomial", "I(1 * (catch > 0)) ~ year + d + I(d^2)", "50000")))),
                    "2g",
                    Measure.PARAMETER_DRAWS),
            simulated("mixed", Measure.TIME, Peer.of("lme4", 0.01)),
            simulated("counts", Measure.TIME, Peer.of("glmmTMB", 0.01)),
            simulated("mixed-mcmc", Measure.INDEX_DRAWS, Peer.of("rjags", 0.01)),
            alone(Home.BENCHMARK, "sets-500k", "2g"),
            alone(Home.BENCHMARK, "sets-5m", "2g"),
            new Work(
                    "points",
                    List.of(new Analysis(Home.BENCHMARK, "points", Optional.of(new Release()))),
                    "1g",
                    Measure.TIME),
            alone(Home.BENCHMARK, "gp", "2g"),
            alone(Home.BENCHMARK, "ages", "4g"),
            alone(Home.SAMPLES, "tuna-squares", "2g"),
            alone(Home.SAMPLES, "trap-car", "2g"));

    private static Work simulated(String name, Measure measure, Peer peer) {
        return new Work(name, List.of(new Analysis(Home.BENCHMARK, name, Optional.of(peer))), "2g", measure);
    }

    private static Work changing(String name) {
        return new Work(name, List.of(new Analysis(Home.REAL, name, Optional.of(new Release()))), "", Measure.TIME);
    }

    private static Work automatic(String name) {
        return new Work(
                name, List.of(new Analysis(Home.SURVEYS, name, Optional.of(new WinnerInSdmTmb()))), "", Measure.TIME);
    }

    private static Work alone(Home home, String name, String heap) {
        return new Work(name, List.of(new Analysis(home, name, Optional.empty())), heap, Measure.TIME);
    }

    private static Analysis survey(String name, String... settings) {
        return new Analysis(Home.CASES, name, Optional.of(sdmTmb(settings)));
    }

    /** Its bias correction is of second order, which moves the relative index of a sparse survey by a few percent. */
    private static Peer sdmTmb(String... settings) {
        return Peer.of("sdmTMB", 0.06, settings);
    }
}
