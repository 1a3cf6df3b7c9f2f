package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.FleetKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Records;
import org.locationtech.jts.geom.Geometry;

/**
 * The cells that a closure reaches into, at each time step. They are kept among a domain's zones, so that a saved fit
 * needs no polygons.
 */
public final class ClosedGround {
    private ClosedGround() {}

    private static String zone(String time) {
        return "(closed) " + time;
    }

    /** Returns the cells that were closed, wholly or in part, in a time step. */
    public static int[] cells(Domain domain, String time) {
        return domain.zones().getOrDefault(zone(time), new int[0]);
    }

    /** Returns some zones with one more for each time step that has a closure. */
    static Map<String, int[]> addTo(
            Map<String, int[]> zones, Arguments analysis, Records records, List<Cell> cells, Crs crs, Notes notes) {
        Map<String, int[]> all = new TreeMap<>(zones);
        analysis.find(FleetKeys.CLOSURES).orElse(Map.of()).forEach((name, closure) -> {
            List<String> times = records.times().labels();
            int[] steps = analysis.using(
                    FleetKeys.CLOSURES,
                    () -> InputException.within(
                            name,
                            () -> closure.times()
                                    .map(period -> period.steps(times))
                                    .orElseGet(() ->
                                            IntStream.range(0, times.size()).toArray())));
            int[] reached = analysis.using(
                    FleetKeys.CLOSURES,
                    () -> InputException.within(
                            name,
                            () -> reached(
                                    ShapeLayer.open(closure.polygons(), 2, notes)
                                            .polygonsIn(crs, notes),
                                    cells)));
            for (int step : steps) {
                all.merge(
                        zone(times.get(step)),
                        reached,
                        (some, more) -> IntStream.concat(Arrays.stream(some), Arrays.stream(more))
                                .distinct()
                                .toArray());
            }
        });
        return all;
    }

    private static int[] reached(List<Geometry> shapes, List<Cell> cells) {
        PolygonIndex polygons = new PolygonIndex(shapes);
        int[] reached = IntStream.range(0, cells.size())
                .filter(c -> polygons.meeting(cells.get(c).sea()).findAny().isPresent())
                .toArray();
        if (reached.length == 0) {
            throw new InputException(
                    "The polygons reach none of the ground. Check their coordinate system, or remove this closure.");
        }
        return reached;
    }
}
