package com.vividsolutions.jump.workbench.model;

/** A folder of the layer list. */
public class Category {
    public native int indexOf(Layerable layer);

    public native void add(int index, Layerable layer);
}
