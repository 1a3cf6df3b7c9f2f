/** Rasters: sampling GeoTIFF, NetCDF, ESRI ASCII and XYZ grids, and writing GeoTIFFs. */
package org.catchgrid.tools.gis.raster;
