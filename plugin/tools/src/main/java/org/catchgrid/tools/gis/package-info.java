/** Coordinate systems, layers, rasters, meshes, styles and drawings. Nothing here knows of fisheries. */
package org.catchgrid.tools.gis;
