package com.vividsolutions.jump.workbench.model;

/** What vector and raster layers share. */
public abstract class AbstractLayerable implements Layerable {
    @Override
    public native String getName();

    @Override
    public native void setName(String name);

    @Override
    public native boolean isVisible();

    @Override
    public native void setVisible(boolean visible);

    public native void setEditable(boolean editable);
}
