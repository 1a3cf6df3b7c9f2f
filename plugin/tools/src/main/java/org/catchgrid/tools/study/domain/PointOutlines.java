package org.catchgrid.tools.study.domain;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * The shapes of prediction points that came from polygons, in their {@link PixelLattice}'s system. They are a geometry
 * column of the points' table, as well-known binary in Base64, and so are selected and saved with it.
 */
final class PointOutlines {
    private static final String COLUMN = "(outline)";

    private PointOutlines() {}

    static Table with(Table points, List<Geometry> outlines) {
        WKBWriter writer = new WKBWriter();
        return points.plus(
                COLUMN,
                TextColumn.of(
                        outlines.size(), row -> Base64.getEncoder().encodeToString(writer.write(outlines.get(row)))));
    }

    /** Returns a point's shape, if the grid was made of polygons. */
    static Optional<Geometry> of(Table points, int point) {
        int column = points.names().lastIndexOf(COLUMN);
        try {
            return column < 0
                    ? Optional.empty()
                    : Optional.of(new WKBReader(Tiling.GEOMETRY)
                            .read(Base64.getDecoder()
                                    .decode(points.column(column).text(point))));
        } catch (ParseException e) {
            throw new InputException("The shape of " + points.place(point) + " is damaged. Run the fit again.");
        }
    }
}
