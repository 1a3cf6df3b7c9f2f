package com.vividsolutions.jump.workbench.plugin;

/** The entry point of an extension jar. */
public abstract class Extension {
    public native String getName();

    public native String getVersion();

    public abstract void configure(PlugInContext context) throws Exception;
}
