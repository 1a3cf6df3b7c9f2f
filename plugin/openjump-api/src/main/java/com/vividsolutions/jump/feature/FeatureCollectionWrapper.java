package com.vividsolutions.jump.feature;

/** The features of a layer. */
public abstract class FeatureCollectionWrapper implements FeatureCollection {}
