/**
 * Vector layers and tables in files: text, workbooks, dBASE, shapefile, GeoJSON, GeoPackage, KML and GPX, loose or
 * packed.
 */
package org.catchgrid.tools.gis.layer;
