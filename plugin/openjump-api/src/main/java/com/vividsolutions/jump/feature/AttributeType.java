package com.vividsolutions.jump.feature;

/** The type of an attribute. */
public class AttributeType {
    public native Class<?> toJavaClass();
}
