package com.vividsolutions.jump.feature;

/** The attributes of a collection, its geometry among them. */
public class FeatureSchema {
    public native int getAttributeCount();

    public native int getGeometryIndex();

    public native String getAttributeName(int index);

    public native AttributeType getAttributeType(String name);

    public native boolean hasAttribute(String name);

    public native int getAttributeIndex(String name);
}
