package org.catchgrid.tools.gis.layer;

import java.util.AbstractList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Points that are made as they are asked for, since millions of them would fill the heap. */
public final class PointList extends AbstractList<Geometry> {
    private final GeometryFactory factory = new GeometryFactory();
    private final double[] x;
    private final double[] y;

    /** Takes arrays that nobody changes. */
    public PointList(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    @Override
    public Geometry get(int i) {
        return factory.createPoint(new Coordinate(x[i], y[i]));
    }

    @Override
    public int size() {
        return x.length;
    }
}
