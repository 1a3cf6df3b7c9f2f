package org.catchgrid.tools.gis.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catchgrid.tools.gis.crs.Crs;
import org.locationtech.jts.geom.Coordinate;

/** The keys by which a GeoTIFF names its coordinate system, as numbered in the OGC GeoTIFF standard. */
final class GeoKeys {
    static final int MODEL_TYPE = 1024;
    static final int RASTER_TYPE = 1025;
    static final int GEOGRAPHIC_TYPE = 2048;
    static final int PROJECTED_TYPE = 3072;
    static final int PROJECTED_CITATION = 3073;
    static final int PROJECTION = 3074;
    static final int LINEAR_UNITS = 3076;
    static final int VERTICAL_TYPE = 4096;
    static final int VERTICAL_UNITS = 4099;

    static final int PROJECTED = 1;
    static final int GEOGRAPHIC = 2;
    static final int PIXEL_IS_POINT = 2;
    static final int METRE = 9001;
    static final int USER_DEFINED = 32767;

    /** GDAL and ArcGIS put this before WKT in a citation, for systems that the keys cannot describe. */
    static final String WKT_PREFIX = "ESRI PE String = ";

    private static final int PIXEL_IS_AREA = 1;
    static final int METHOD = 3075;
    static final int FALSE_EASTING = 3082;
    static final int FALSE_NORTHING = 3083;
    static final int CENTRE_LONGITUDE = 3088;
    static final int CENTRE_LATITUDE = 3089;
    static final int LAMBERT_AZIMUTHAL = 10;
    static final int DOUBLES_TAG = 34736;
    static final int TEXT_TAG = 34737;

    /** For each key, in ascending order: its number, the tag that holds its value, a count, and a value or offset. */
    private final Map<Integer, int[]> entries = new TreeMap<>();

    private final List<Double> doubles = new ArrayList<>();
    private String text = "";

    /** Describes a system by its code if it has one, and otherwise by its parameters or its text. */
    GeoKeys(Crs crs) {
        code(RASTER_TYPE, PIXEL_IS_AREA);
        if (crs.epsg().isPresent()) {
            code(MODEL_TYPE, crs.geographic() ? GEOGRAPHIC : PROJECTED);
            code(crs.geographic() ? GEOGRAPHIC_TYPE : PROJECTED_TYPE, crs.epsg().getAsInt());
            return;
        }
        Optional<Coordinate> centre = crs.equalAreaCentre();
        // The tag is ASCII, and a bar ends a value.
        text = (centre.isPresent() ? crs.name() : WKT_PREFIX + crs.wkt())
                        .replaceAll("\\s+", " ")
                        .replaceAll("[^ -{]", "_")
                + "|";
        entries.put(PROJECTED_CITATION, new int[] {PROJECTED_CITATION, TEXT_TAG, text.length(), 0});
        code(MODEL_TYPE, USER_DEFINED);
        centre.ifPresent(this::equalArea);
    }

    int[] directory() {
        int[] header = {1, 1, 0, entries.size()};
        return Stream.concat(Stream.of(header), entries.values().stream())
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    double[] doubles() {
        return doubles.stream().mapToDouble(Double::doubleValue).toArray();
    }

    String text() {
        return text;
    }

    /** Our default projection is spelt out in standard keys, which every program reads. */
    private void equalArea(Coordinate centre) {
        code(MODEL_TYPE, PROJECTED);
        code(GEOGRAPHIC_TYPE, Crs.wgs84().epsg().orElseThrow());
        code(PROJECTED_TYPE, USER_DEFINED);
        code(PROJECTION, USER_DEFINED);
        code(METHOD, LAMBERT_AZIMUTHAL);
        code(LINEAR_UNITS, METRE);
        number(FALSE_EASTING, 0);
        number(FALSE_NORTHING, 0);
        number(CENTRE_LONGITUDE, centre.x);
        number(CENTRE_LATITUDE, centre.y);
    }

    private void code(int key, int value) {
        entries.put(key, new int[] {key, 0, 1, value});
    }

    private void number(int key, double value) {
        entries.put(key, new int[] {key, DOUBLES_TAG, 1, doubles.size()});
        doubles.add(value);
    }
}
