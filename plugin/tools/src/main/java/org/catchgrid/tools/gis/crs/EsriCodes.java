package org.catchgrid.tools.gis.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/** ESRI's codes, read straight from the list that GeoTools ships, since its factory would open the EPSG database. */
final class EsriCodes {
    private static final String LIST = "/org/geotools/referencing/epsg/esri/esri.properties";

    private EsriCodes() {}

    /** Returns the WKT of a code, if it is in the list. */
    static Optional<String> wkt(int code) {
        try (InputStream in = Objects.requireNonNull(EsriCodes.class.getResourceAsStream(LIST), LIST)) {
            Properties codes = new Properties();
            codes.load(in);
            return Optional.ofNullable(codes.getProperty(Integer.toString(code)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
