package org.openjump.core.rasterimage;

import com.vividsolutions.jump.workbench.model.AbstractLayerable;
import com.vividsolutions.jump.workbench.model.LayerManager;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.BufferedImage;
import org.locationtech.jts.geom.Envelope;
import org.openjump.core.ccordsys.utils.SRSInfo;

/** A grid of values. */
public final class RasterImageLayer extends AbstractLayerable {
    public RasterImageLayer(String name, LayerManager manager, String file, BufferedImage image, Envelope extent) {}

    public native String getImageFileName();

    public native Envelope getWholeImageEnvelope();

    public native double getTransparencyLevel();

    public native void setTransparencyLevel(double level);

    public native SRSInfo getSrsInfo();

    public native void setSrsInfo(SRSInfo system);

    public native void setSymbology(RasterSymbology symbology) throws NoninvertibleTransformException;
}
