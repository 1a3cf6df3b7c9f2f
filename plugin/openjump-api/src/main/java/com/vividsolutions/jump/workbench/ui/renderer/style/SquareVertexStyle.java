package com.vividsolutions.jump.workbench.ui.renderer.style;

/** A square marker. */
public class SquareVertexStyle extends VertexStyle {}
