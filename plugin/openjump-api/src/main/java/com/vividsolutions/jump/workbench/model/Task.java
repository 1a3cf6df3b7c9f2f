package com.vividsolutions.jump.workbench.model;

import java.io.File;
import javax.xml.namespace.QName;

/** A project. */
public class Task {
    public native File getProjectFile();

    public native LayerManager getLayerManager();

    public native void setName(String name);

    public native Object getProperty(QName name);
}
