package org.catchgrid.tools.gis.raster;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a raster comes from.
 *
 * @param file its name may hold {year}, {month} and {tile}, and then stands for all the files that match
 * @param variable the grid to read, in a NetCDF file that has several
 * @param firstBand the year or month of the first band, if the bands are successive ones
 * @param crs the coordinate system, for a file that gives none that can be read
 * @param level the level to read, in a NetCDF grid that has several
 */
public record RasterSource(
        Path file,
        Optional<String> variable,
        Optional<RasterTime> firstBand,
        Optional<String> crs,
        Optional<RasterLevel> level) {}
