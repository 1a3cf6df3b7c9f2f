package com.vividsolutions.jump.workbench.model;

import java.util.List;

/** The layers of one project. */
public class LayerManager {
    public native <T extends Layerable> List<T> getLayerables(Class<T> type);

    public native Category getCategory(String name);

    public native void addCategory(String name, int index);

    public native void addLayerable(String category, Layerable layer);

    public native boolean isFiringEvents();

    public native void setFiringEvents(boolean firing);

    public native Category getCategory(Layerable layer);

    public native String uniqueLayerName(String name);

    public native void dispose(Layerable layer);

    public native void addLayerListener(LayerListener listener);

    public native void removeLayerListener(LayerListener listener);
}
