/**
 * Triangle meshes that carry Matérn fields by finite elements: built over the records or read from a layer, and
 * searched for the points that lie on them. Coordinates are planar, in any one unit.
 */
package org.catchgrid.tools.gis.mesh;
