package org.catchgrid.tools.gis.mesh;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.tools.base.table.Table;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Shapes and layers written as text. */
final class Shapes {
    private Shapes() {}

    static Geometry shape(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(text, e);
        }
    }

    static Triangulation layer(String... shapes) {
        List<Geometry> polygons = Arrays.stream(shapes).map(Shapes::shape).toList();
        return Triangulation.of(polygons, Table.ofFeatures("mesh.shp", shapes.length));
    }
}
