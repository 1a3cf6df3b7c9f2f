package com.vividsolutions.jump.workbench.ui;

import java.awt.geom.NoninvertibleTransformException;

/** The part of the map that is in view. */
public class Viewport {
    public native void zoomToFullExtent() throws NoninvertibleTransformException;
}
