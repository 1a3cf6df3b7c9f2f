/** Rasters: sampling GeoTIFF, NetCDF and ESRI ASCII grids, and writing GeoTIFFs. */
package org.catchgrid.tools.gis.raster;
