package com.vividsolutions.jump.workbench.model;

/** A change to a category. */
public class CategoryEvent {}
