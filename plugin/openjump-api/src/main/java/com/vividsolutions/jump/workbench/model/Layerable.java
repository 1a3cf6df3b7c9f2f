package com.vividsolutions.jump.workbench.model;

/** Anything in the layer list. */
public interface Layerable {
    String getName();

    void setName(String name);

    boolean isVisible();

    void setVisible(boolean visible);
}
