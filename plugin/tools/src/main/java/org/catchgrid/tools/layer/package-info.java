/** Vector layers and tables in files: CSV, shapefile, GeoJSON and GeoPackage. */
package org.catchgrid.tools.layer;
