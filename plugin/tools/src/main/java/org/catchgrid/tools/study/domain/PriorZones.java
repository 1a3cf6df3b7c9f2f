package org.catchgrid.tools.study.domain;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Finds the cells that each prior on the field applies to. */
final class PriorZones {
    private PriorZones() {}

    /** Returns, by each prior's name, the cells whose centres lie in its polygons. */
    static Map<String, int[]> of(Arguments analysis, List<Cell> cells, Crs crs, Notes notes) {
        Map<String, int[]> zones = new TreeMap<>();
        analysis.find(ModelKeys.FIELD_PRIORS).orElse(Map.of()).forEach((name, prior) -> {
            PolygonIndex polygons = new PolygonIndex(analysis.using(
                    ModelKeys.FIELD_PRIORS,
                    () -> ShapeLayer.open(prior.polygons(), 2, notes).polygonsIn(crs, notes)));
            int[] inside = IntStream.range(0, cells.size())
                    .filter(c -> polygons.locate(
                                    cells.get(c).centre().x, cells.get(c).centre().y, 0)
                            >= 0)
                    .toArray();
            if (inside.length == 0) {
                throw analysis.fault(
                        ModelKeys.FIELD_PRIORS,
                        UserMessage.of(name + ": no cell has its centre in the polygons."
                                        + " If that ground is unfished, ")
                                .set(DomainKeys.FISHED_ONLY, "false")
                                .text(" or give an area."));
            }
            zones.put(name, inside);
        });
        return zones;
    }
}
