package com.vividsolutions.jump.feature;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Features that share a schema. */
public interface FeatureCollection {
    FeatureSchema getFeatureSchema();

    List<Feature> getFeatures();

    Envelope getEnvelope();
}
