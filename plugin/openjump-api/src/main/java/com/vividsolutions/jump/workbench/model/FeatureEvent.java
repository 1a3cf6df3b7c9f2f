package com.vividsolutions.jump.workbench.model;

/** A change to features. */
public class FeatureEvent {}
