/** Vector layers and tables in files: CSV, Excel, shapefile, GeoJSON and GeoPackage, loose or in a zip. */
package org.catchgrid.tools.gis.layer;
