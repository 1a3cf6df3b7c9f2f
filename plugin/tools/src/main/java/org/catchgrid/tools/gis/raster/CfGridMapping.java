package org.catchgrid.tools.gis.raster;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.gis.crs.Crs;

/** The variable that gives a NetCDF grid's coordinate system, by the CF conventions, section 5.6 and appendix F. */
record CfGridMapping(NetCdf.Variable mapping) {
    /** Tells whether the grid's longitudes and latitudes are about a displaced pole. */
    boolean rotated() {
        return name().startsWith("rotated");
    }

    /**
     * Reads the system from its text, or else from its parameters.
     *
     * @param metres the length of the axes' unit, in which the false origin is given
     */
    Optional<Crs> crs(double metres) {
        Optional<String> text = Stream.of("crs_wkt", "spatial_ref", "esri_pe_string")
                .map(mapping::text)
                .filter(value -> !value.isEmpty())
                .findFirst();
        if (text.isEmpty() && !name().isEmpty()) {
            text = Optional.of("+proj=" + projection() + ellipsoid()
                    + term("pm", "longitude_of_prime_meridian")
                    + term("towgs84", "towgs84")
                    + " +x_0=" + metres * mapping.number("false_easting", 0)
                    + " +y_0=" + metres * mapping.number("false_northing", 0));
        }
        return text.or(() -> Stream.of("proj4", "proj4text", "proj4_string", "proj4string", "epsg_code")
                        .map(mapping::text)
                        .filter(value -> !value.isEmpty())
                        .findFirst())
                .map(Crs::parse);
    }

    private String projection() {
        String origin = term("lat_0", "latitude_of_projection_origin")
                + term(
                        "lon_0",
                        "straight_vertical_longitude_from_pole",
                        "longitude_of_central_meridian",
                        "longitude_of_projection_origin")
                + term("k_0", "scale_factor_at_central_meridian", "scale_factor_at_projection_origin");
        double[] parallels = mapping.numbers("standard_parallel");
        String conic =
                parallels.length == 0 ? "" : " +lat_1=" + parallels[0] + " +lat_2=" + parallels[parallels.length - 1];
        return switch (name()) {
            case "latitude_longitude" -> "longlat";
            case "transverse_mercator" -> "tmerc" + origin;
            case "albers_conical_equal_area" -> "aea" + origin + conic;
            case "lambert_conformal_conic" -> "lcc" + origin + conic;
            case "lambert_azimuthal_equal_area" -> "laea" + origin;
            case "azimuthal_equidistant" -> "aeqd" + origin;
            case "mercator" -> "merc" + origin + term("lat_ts", "standard_parallel");
            case "polar_stereographic", "stereographic" -> "stere" + origin + term("lat_ts", "standard_parallel");
            case "sinusoidal" -> "sinu" + origin;
            default ->
                throw new InputException(
                        "The projection " + name() + " cannot be read. Reproject the grid to EPSG:4326.");
        };
    }

    private String ellipsoid() {
        double inverse = mapping.number("inverse_flattening", 0);
        return term("R", "earth_radius")
                + term("a", "semi_major_axis")
                + (inverse > 0 ? " +rf=" + inverse : term("b", "semi_minor_axis"));
    }

    /** Writes the first of some attributes that is present as a term of a PROJ string. */
    private String term(String key, String... attributes) {
        return Arrays.stream(attributes)
                .map(mapping::numbers)
                .filter(numbers -> numbers.length > 0)
                .findFirst()
                .map(numbers -> Arrays.stream(numbers)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",", " +" + key + "=", "")))
                .orElse("");
    }

    private String name() {
        return mapping.text("grid_mapping_name");
    }
}
