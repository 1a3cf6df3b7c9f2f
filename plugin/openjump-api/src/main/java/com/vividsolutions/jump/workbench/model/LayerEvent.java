package com.vividsolutions.jump.workbench.model;

/** A change to a layer. */
public class LayerEvent {}
