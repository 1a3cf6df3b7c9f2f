package com.vividsolutions.jump.feature;

import java.util.List;

/** Features that share a schema. */
public interface FeatureCollection {
    FeatureSchema getFeatureSchema();

    List<Feature> getFeatures();
}
