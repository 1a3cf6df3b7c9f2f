package com.vividsolutions.jump.workbench.plugin;

/** A command. */
public interface PlugIn {
    void initialize(PlugInContext context) throws Exception;

    boolean execute(PlugInContext context) throws Exception;

    String getName();
}
