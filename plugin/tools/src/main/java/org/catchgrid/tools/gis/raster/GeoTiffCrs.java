package org.catchgrid.tools.gis.raster;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.crs.Crs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoKeyEntry;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.referencing.wkt.Formattable;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/** Reads the coordinate system from the keys of a GeoTIFF. */
final class GeoTiffCrs {
    private static final int POLAR_STEREOGRAPHIC = 15;

    /**
     * The methods whose keys GeoTools reads as GDAL does: none, transverse Mercator, Mercator, both Lambert conics,
     * Lambert azimuthal, Albers, azimuthal equidistant, polar and oblique stereographic, and sinusoidal.
     */
    private static final Set<Integer> TRUSTED_METHODS = Set.of(0, 1, 7, 8, 9, 10, 11, 12, POLAR_STEREOGRAPHIC, 16, 24);

    private final GeoTiffIIOMetadataDecoder keys;
    private final double[] doubles;

    GeoTiffCrs(GeoTiffIIOMetadataDecoder keys, double[] doubles) {
        this.keys = keys;
        this.doubles = doubles;
    }

    /** Tries the forms that need no help from GeoTools first, since it opens the EPSG database for any GeoTIFF. */
    @Nullable
    Crs declared() {
        int model = key(GeoKeys.MODEL_TYPE);
        int projected = key(GeoKeys.PROJECTED_TYPE);
        int geographic = key(GeoKeys.GEOGRAPHIC_TYPE);
        if (model != GeoKeys.GEOGRAPHIC && isCode(projected)) {
            return withUnitChecked(Crs.parse("EPSG:" + projected));
        }
        if ((model == GeoKeys.GEOGRAPHIC || (model == 0 && projected == 0)) && isCode(geographic)) {
            return Crs.parse("EPSG:" + geographic);
        }
        String citation = keys.hasGeoKey() ? keys.getGeoKey(GeoKeys.PROJECTED_CITATION) : null;
        if (citation != null && citation.startsWith(GeoKeys.WKT_PREFIX)) {
            return Crs.parse(citation.substring(GeoKeys.WKT_PREFIX.length()));
        }
        if (isOurEqualArea()) {
            return Crs.equalArea(number(GeoKeys.CENTRE_LONGITUDE), number(GeoKeys.CENTRE_LATITUDE));
        }
        boolean described = model == GeoKeys.PROJECTED
                ? projected != 0 || key(GeoKeys.PROJECTION) != 0
                : model == GeoKeys.GEOGRAPHIC && geographic != 0;
        return described ? assembled() : null;
    }

    private boolean isOurEqualArea() {
        return key(GeoKeys.METHOD) == GeoKeys.LAMBERT_AZIMUTHAL
                && key(GeoKeys.GEOGRAPHIC_TYPE) == Crs.wgs84().epsg().orElseThrow()
                && key(GeoKeys.LINEAR_UNITS) == GeoKeys.METRE
                && number(GeoKeys.FALSE_EASTING) == 0
                && number(GeoKeys.FALSE_NORTHING) == 0
                && Double.isFinite(number(GeoKeys.CENTRE_LONGITUDE) + number(GeoKeys.CENTRE_LATITUDE));
    }

    /** Returns a key that holds a number, or NaN if it is absent. */
    private double number(int id) {
        String value = keys.getGeoKey(id);
        return value == null ? Double.NaN : Double.parseDouble(value);
    }

    /** A file may give a code in metres and override its unit, or the reverse. */
    private Crs withUnitChecked(Crs coded) {
        int unit = key(GeoKeys.LINEAR_UNITS);
        return unit == 0 || coded.geographic() || (unit == GeoKeys.METRE) == (coded.metresPerUnit() == 1)
                ? coded
                : assembled();
    }

    private Crs assembled() {
        // GeoTools takes the false origin for metres whatever the unit is.
        boolean metres = key(GeoKeys.LINEAR_UNITS) == 0 || key(GeoKeys.LINEAR_UNITS) == GeoKeys.METRE;
        if (!metres || !TRUSTED_METHODS.contains(key(GeoKeys.METHOD))) {
            throw new InputException("The raster has a custom coordinate system in a rare projection or unit."
                    + " Reproject it to one with an EPSG code.");
        }
        String wkt;
        try {
            Hints hints = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
            CoordinateReferenceSystem system = new GeoTiffMetadata2CRSAdapter(hints).createCoordinateSystem(keys);
            wkt = ((Formattable) system).toWKT(Formattable.SINGLE_LINE, false);
        } catch (Exception e) {
            throw new InputException(
                    "The raster's coordinate system is not understood." + " Reproject it to one with an EPSG code.", e);
        }
        return Crs.parse(withDatumShift(withStandardParallel(wkt)));
    }

    /**
     * GDAL keeps a polar projection's standard parallel as its latitude of origin, which GeoTools moves to the pole.
     */
    private String withStandardParallel(String wkt) {
        double latitude = number(GeoKeys.ORIGIN_LATITUDE);
        return key(GeoKeys.METHOD) == POLAR_STEREOGRAPHIC && Double.isFinite(latitude)
                ? wkt.replaceFirst("(?i)(\"latitude_of_origin\",)[^\\]]*", "$1" + latitude)
                : wkt;
    }

    /** Adds the shift to WGS 84 that GDAL keeps in a key of its own, which GeoTools does not read. */
    private String withDatumShift(String wkt) {
        GeoKeyEntry entry = keys.getGeoKeyRecord(GeoKeys.TO_WGS84);
        if (entry == null || wkt.contains("TOWGS84")) {
            return wkt;
        }
        String shift = Arrays.stream(doubles)
                .skip(entry.getValueOffset())
                .limit(entry.getCount())
                .mapToObj(Numbers::format)
                .collect(Collectors.joining(",", ",TOWGS84[", "]"));
        return wkt.replaceFirst("SPHEROID\\[\"[^\"]*\"[^\\[\\]]*(\\[[^\\]]*\\])?\\]", "$0" + shift);
    }

    private static boolean isCode(int value) {
        return value > 0 && value != GeoKeys.USER_DEFINED;
    }

    private int key(int id) {
        return key(keys, id);
    }

    /** Returns a key that holds a code, or 0 if it is absent. */
    static int key(GeoTiffIIOMetadataDecoder keys, int id) {
        String value = keys.hasGeoKey() ? keys.getGeoKey(id) : null;
        return value == null ? 0 : Integer.parseInt(value.strip());
    }
}
