package com.vividsolutions.jump.workbench.ui;

import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The part of the map that is in view. */
public class Viewport {
    public native Envelope getEnvelopeInModelCoordinates();

    public native Envelope fullExtent();

    public native void zoom(Envelope extent) throws NoninvertibleTransformException;

    public native Coordinate toModelCoordinate(Point2D onScreen) throws NoninvertibleTransformException;

    public native Point2D toViewPoint(Point2D onMap) throws NoninvertibleTransformException;
}
