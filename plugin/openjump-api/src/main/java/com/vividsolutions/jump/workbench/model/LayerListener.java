package com.vividsolutions.jump.workbench.model;

/** A receiver of changes to a project's layers. */
public interface LayerListener {
    void featuresChanged(FeatureEvent event);

    void layerChanged(LayerEvent event);

    void categoryChanged(CategoryEvent event);
}
