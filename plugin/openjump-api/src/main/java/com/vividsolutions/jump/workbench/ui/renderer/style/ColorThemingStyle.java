package com.vividsolutions.jump.workbench.ui.renderer.style;

import com.vividsolutions.jump.workbench.model.Layer;
import java.util.Map;

/** A style chosen by the value of an attribute. */
public class ColorThemingStyle implements Style {
    public static native ColorThemingStyle get(Layer layer);

    @Override
    public native void setEnabled(boolean enabled);

    public native void setAttributeName(String name);

    public native void setAttributeValueToBasicStyleMap(Map<Object, BasicStyle> styles);

    public native void setAttributeValueToLabelMap(Map<Object, String> labels);

    public native void setDefaultStyle(BasicStyle style);

    public native void setVertexStyleEnabled(boolean enabled);
}
