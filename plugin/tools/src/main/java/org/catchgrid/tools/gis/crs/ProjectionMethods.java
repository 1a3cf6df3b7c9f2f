package org.catchgrid.tools.gis.crs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;

/** Keeps to the projection methods on which GeoTools agrees with PROJ. For some others it is kilometres out. */
final class ProjectionMethods {
    /** GeoTools' classes for them. */
    private static final Pattern TRUSTED = Pattern.compile("TransverseMercator"
            + "|LambertAzimuthalEqualArea|AlbersEqualArea"
            + "|LambertConformal.*|Mercator.*|PolarStereographic|ObliqueStereographic|HotineObliqueMercator"
            + "|CassiniSoldner|NewZealandMapGrid|Polyconic|AzimuthalEquidistant|EquidistantCylindrical|PlateCarree"
            + "|StereographicUSGS|EquatorialStereographic|Mollweide|Sinusoidal");

    private static final Pattern POLAR = Pattern.compile(
            "(?i)PROJECTION\\s*\\[\\s*\"Polar.Stereographic(?: \\(variant B\\))?\"(?:[^\\[\\]]*\\[[^\\]]*\\])?\\s*\\]");
    private static final Pattern TRUE_SCALE_LATITUDE =
            Pattern.compile("(?i)\"(?:latitude_of_origin|standard_parallel_1)\"\\s*,\\s*(-?\\d+(?:\\.\\d*)?)");
    private static final Pattern SCALE_FACTOR =
            Pattern.compile("(?i),\\s*PARAMETER\\s*\\[\\s*\"scale_factor\"\\s*,\\s*1(?:\\.0*)?\\s*\\]");

    private ProjectionMethods() {}

    static boolean trusted(ProjectedCRS system) {
        return TRUSTED.matcher(
                        CRS.getMapProjection(system).getClass().getNestHost().getSimpleName())
                .matches();
    }

    /**
     * Puts a polar stereographic projection with a standard parallel in ESRI's words, which both libraries read alike.
     * GDAL calls the parallel a latitude of origin, which GeoTools ignores, and GDAL misreads GeoTools' own form.
     */
    static String unambiguous(String wkt) {
        Matcher latitude = TRUE_SCALE_LATITUDE.matcher(wkt);
        if (!POLAR.matcher(wkt).find()
                || !latitude.find()
                || Math.abs(Double.parseDouble(latitude.group(1))) > 90 - 1e-9) {
            return wkt;
        }
        String pole = latitude.group(1).startsWith("-") ? "South" : "North";
        String renamed = POLAR.matcher(latitude.replaceFirst("\"Standard_Parallel_1\",$1"))
                .replaceFirst("PROJECTION[\"Stereographic_" + pole + "_Pole\"]");
        return SCALE_FACTOR.matcher(renamed).replaceFirst("");
    }
}
