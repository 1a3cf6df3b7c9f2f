package com.vividsolutions.jump.feature;

import org.locationtech.jts.geom.Geometry;

/** A geometry with attributes. */
public interface Feature {
    Object getAttribute(int index);

    Geometry getGeometry();
}
