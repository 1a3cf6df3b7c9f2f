package com.vividsolutions.jump.workbench.model;

/** Anything in the layer list. */
public interface Layerable {
    String getName();

    void setName(String name);

    void setVisible(boolean visible);
}
