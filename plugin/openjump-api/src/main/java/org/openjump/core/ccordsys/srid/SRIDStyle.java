package org.openjump.core.ccordsys.srid;

import com.vividsolutions.jump.workbench.ui.renderer.style.Style;

/** The coordinate system code of a vector layer. */
public class SRIDStyle implements Style {
    @Override
    public native void setEnabled(boolean enabled);

    public native int getSRID();

    public native void setSRID(int code);
}
