package com.vividsolutions.jump.workbench.ui.renderer.style;

/** A fill, a line and a marker, as one class of a theme. */
public class XBasicStyle extends BasicStyle {
    public XBasicStyle(BasicStyle basic, VertexStyle marker) {}
}
