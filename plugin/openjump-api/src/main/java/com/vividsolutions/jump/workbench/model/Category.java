package com.vividsolutions.jump.workbench.model;

/** A folder of the layer list. */
public class Category {}
