package org.catchgrid.tools.gis.layer;

import java.util.List;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Rows of attributes, with their shapes if they have any.
 *
 * @param geometries empty for a plain table; otherwise one for each row, itself empty where a feature has no shape
 * @param crs null if the source does not say
 */
public record VectorLayer(
        Table table, List<Geometry> geometries, @Nullable Crs crs) {
    public VectorLayer {
        geometries = geometries instanceof PointList ? geometries : List.copyOf(geometries);
        if (!geometries.isEmpty() && geometries.size() != table.size()) {
            throw new IllegalArgumentException(geometries.size() + " geometries for " + table.size() + " rows");
        }
    }
}
