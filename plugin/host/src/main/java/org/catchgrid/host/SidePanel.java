package org.catchgrid.host;

import java.awt.Component;
import java.awt.geom.Point2D;

/** A panel beside a project's map. The host calls it on the Swing thread. */
public interface SidePanel {
    /** Returns what to show, at its preferred width. */
    Component component();

    /** Tells it that layers have been added, removed, renamed, moved, shown or hidden. */
    void layersChanged();

    /** Tells it of a click on the map, in the project's coordinates. */
    void picked(Point2D place);
}
