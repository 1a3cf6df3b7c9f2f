package org.catchgrid.tools.gis.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/** ESRI's codes, read straight from the list that GeoTools ships, since its factory would open the EPSG database. */
final class EsriCodes {
    private static final String LIST = "/org/geotools/referencing/epsg/esri/esri.properties";

    /** The list puts these from 55 km to thousands of km away from where PROJ puts them. */
    private static final Set<Integer> DISPUTED = Set.of(65061, 65062, 65161, 102172, 102584, 102766, 103300);

    private EsriCodes() {}

    /** Returns the WKT of a code, if it is in the list. */
    static Optional<String> wkt(int code) {
        if (DISPUTED.contains(code)) {
            throw new UnsupportedCrsException("its definition is in doubt");
        }
        try (InputStream in = Objects.requireNonNull(EsriCodes.class.getResourceAsStream(LIST), LIST)) {
            Properties codes = new Properties();
            codes.load(in);
            return Optional.ofNullable(codes.getProperty(Integer.toString(code)))
                    .map(wkt -> withZero("False_Easting", withZero("False_Northing", wkt)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The list leaves out a false origin of 0, which other programs need in a .prj to know the projection. */
    private static String withZero(String parameter, String wkt) {
        return wkt.contains(parameter) ? wkt : wkt.replaceFirst("PARAMETER\\[", Wkt.parameter(parameter, 0) + "$0");
    }
}
