package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.Logger;
import com.vividsolutions.jump.workbench.ui.TaskFrame;
import java.awt.geom.NoninvertibleTransformException;
import org.locationtech.jts.geom.Envelope;

/** The part of a project's map that is in view. */
final class MapView {
    private MapView() {}

    static Envelope extent(TaskFrame window) {
        return window.getLayerViewPanel().getViewport().getEnvelopeInModelCoordinates();
    }

    /** Does nothing for an extent with no area, from which OpenJUMP would get an infinite scale. */
    static void zoom(TaskFrame window, Envelope extent) {
        window.validate();
        try {
            if (extent.getArea() > 0 && window.getLayerViewPanel().getWidth() > 0) {
                window.getLayerViewPanel().getViewport().zoom(extent);
            }
        } catch (NoninvertibleTransformException e) {
            Logger.error("CatchGrid could not zoom to " + extent, e);
        }
    }
}
