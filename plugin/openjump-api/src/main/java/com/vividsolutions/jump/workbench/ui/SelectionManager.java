package com.vividsolutions.jump.workbench.ui;

import com.vividsolutions.jump.feature.Feature;
import com.vividsolutions.jump.workbench.model.Layer;
import java.util.Collection;

/** What is selected on a map. */
public class SelectionManager {
    public native Collection<Feature> getFeaturesWithSelectedItems(Layer layer);
}
