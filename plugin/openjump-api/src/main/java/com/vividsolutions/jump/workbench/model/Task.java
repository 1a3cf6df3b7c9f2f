package com.vividsolutions.jump.workbench.model;

import java.io.File;

/** A project. */
public class Task {
    public native File getProjectFile();

    public native LayerManager getLayerManager();
}
