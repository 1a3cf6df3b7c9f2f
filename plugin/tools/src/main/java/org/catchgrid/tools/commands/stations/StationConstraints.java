package org.catchgrid.tools.commands.stations;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.design.Rules;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.PredictionGrid;

/**
 * Where the user's layers and limits let stations go.
 *
 * @param depth at each site; NaN where it is not known
 * @param strata their names; empty if none were given
 * @param permitted the sites that lie on allowed ground
 */
record StationConstraints(Rules rules, double[] depth, List<String> strata, BitSet permitted) {
    static StationConstraints read(SiteOverlays overlays, SurveySites surveySites, Notes notes) {
        Arguments arguments = overlays.fit().arguments();
        PredictionGrid ground = overlays.fit().study().domain().ground();
        Permits permits = new Permits(arguments, surveySites.size(), ground.size());
        overlays.any(StationKeys.ALLOWED).ifPresent(allowed -> permits.keep(StationKeys.ALLOWED, allowed::get));
        overlays.any(StationKeys.CLOSED).ifPresent(closed -> {
            if (closed.isEmpty()) {
                notes.warn("No closed area touches the fit's ground. Check the layer's coordinate system.");
            }
            permits.keep(StationKeys.CLOSED, site -> !closed.get(site));
        });
        double[] depth = surveySites.spread(depths(arguments, ground, notes));
        arguments
                .find(StationKeys.MIN_DEPTH)
                .ifPresent(least -> permits.keep(StationKeys.MIN_DEPTH, site -> depth[site] >= least));
        arguments
                .find(StationKeys.MAX_DEPTH)
                .ifPresent(most -> permits.keep(StationKeys.MAX_DEPTH, site -> depth[site] <= most));
        Map<String, BitSet> layer = overlays.named(StationKeys.STRATA, StationKeys.STRATUM_NAME);
        if (!layer.isEmpty()) {
            permits.keep(StationKeys.STRATA, SiteOverlays.union(layer.values().stream())::get);
        }
        BitSet open = permits.sites.get(0, ground.size());
        Arrays.stream(surveySites.fixed())
                .map(site -> surveySites.point()[site])
                .filter(point -> point >= 0)
                .forEach(open::clear);
        SurveyStrata strata = new SurveyStrata(arguments, layer, surveySites, open, notes);
        Rules rules = new Rules(
                surveySites.inSpace(),
                Arrays.copyOf(ground.km2(), surveySites.size()),
                open.stream().toArray(),
                surveySites.fixed(),
                arguments.get(StationKeys.SPACING),
                strata.quotas());
        return new StationConstraints(rules, depth, strata.names(), permits.sites);
    }

    private static double[] depths(Arguments arguments, PredictionGrid ground, Notes notes) {
        String name = arguments.get(StationKeys.DEPTH);
        if (ground.habitat().has(name)) {
            double[] depth =
                    arguments.using(StationKeys.DEPTH, () -> ground.habitat().numbers(name));
            return Arrays.stream(depth).filter(Double::isFinite).sum() < 0 ? Vectors.times(-1, depth) : depth;
        }
        if (Stream.of(StationKeys.DEPTH, StationKeys.MIN_DEPTH, StationKeys.MAX_DEPTH)
                .anyMatch(key -> arguments.given(key).isPresent())) {
            throw arguments.fault(
                    StationKeys.DEPTH,
                    "The fit's ground has no '" + name + "'. "
                            + Names.suggest(name, ground.habitat().names())
                            + " Or fit again with depth under [habitat].");
        }
        notes.remark("The fit's ground has no depth, so the stations have none.");
        return Vectors.filled(ground.size(), Double.NaN);
    }

    /** Narrows the allowed ground, one setting at a time, so that an error can name the setting that leaves none. */
    private static final class Permits {
        private final Arguments arguments;
        private final int points;
        private final BitSet sites = new BitSet();

        Permits(Arguments arguments, int size, int points) {
            this.arguments = arguments;
            this.points = points;
            sites.set(0, size);
        }

        void keep(Parameter<?> key, IntPredicate kept) {
            IntStream.range(0, sites.length()).filter(kept.negate()).forEach(sites::clear);
            if (sites.get(0, points).isEmpty()) {
                throw arguments.fault(
                        key,
                        "This leaves no ground for a station. Widen it, or check its units and coordinate system.");
            }
        }
    }

    /** Returns a site's stratum; empty if it has none. */
    String stratum(int site) {
        int h = rules.quotas().stratum()[site];
        return h < 0 || strata.isEmpty() ? "" : strata.get(h);
    }

    /** Refuses a number of stations that the ground and the strata's counts do not allow. */
    void check(Arguments arguments, int count) {
        int least = rules.fewest();
        int most = rules.fixed().length + Arrays.stream(rules.room()).sum();
        if (count < least) {
            throw arguments.fault(
                    StationKeys.COUNT,
                    count + " stations are too few. At least " + least + " are needed, with " + rules.fixed().length
                            + " fixed"
                            + (strata.isEmpty()
                                    ? ". Ask for more."
                                    : " and the strata's least counts. Ask for more, or lower "
                                            + arguments.place(StationKeys.LEAST) + "."));
        }
        if (count > most) {
            throw arguments.fault(
                    StationKeys.COUNT,
                    count + " stations are too many. There is room for " + most + ", one at each open prediction point"
                            + (arguments.find(StationKeys.MOST).isPresent()
                                    ? " and within the strata's greatest counts"
                                    : "")
                            + ". Ask for fewer, or allow more.");
        }
    }
}
