package com.vividsolutions.jump.workbench.imagery;

import com.vividsolutions.jump.workbench.model.Layer;

/** Images, each held as a feature. */
public class ReferencedImagesLayer extends Layer {}
