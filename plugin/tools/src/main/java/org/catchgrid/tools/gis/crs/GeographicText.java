package org.catchgrid.tools.gis.crs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;

/**
 * The parts of a geographic system in degrees from Greenwich, to be written as WKT 1.
 *
 * @param axis the ellipsoid's semi-major axis, in metres
 * @param inverseFlattening 0 for a sphere
 * @param toWgs84 the three or seven terms of the shift to WGS 84, or none if it is not stated
 */
record GeographicText(String datum, double axis, double inverseFlattening, List<Double> toWgs84) {
    /** The name of a datum of which only the ellipsoid is known. */
    static final String UNKNOWN = "unknown";

    private static final int HELMERT_TERMS = 7;

    /** Returns an unnamed datum on one of PROJ's ellipsoids. */
    static GeographicText onEllipsoid(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "wgs84" -> unnamed(6_378_137, 298.257223563);
            case "grs80" -> unnamed(6_378_137, 298.257222101);
            case "wgs72" -> unnamed(6_378_135, 298.26);
            case "grs67" -> unnamed(6_378_160, 298.247167427);
            case "aust_sa" -> unnamed(6_378_160, 298.25);
            case "intl" -> unnamed(6_378_388, 297);
            case "clrk66" -> unnamed(6_378_206.4, 294.978698213898);
            case "clrk80" -> unnamed(6_378_249.145, 293.4663);
            case "clrk80ign" -> unnamed(6_378_249.2, 293.466021293627);
            case "bessel" -> unnamed(6_377_397.155, 299.1528128);
            case "airy" -> unnamed(6_377_563.396, 299.3249646);
            case "mod_airy" -> unnamed(6_377_340.189, 299.3249646);
            case "krass" -> unnamed(6_378_245, 298.3);
            case "helmert" -> unnamed(6_378_200, 298.3);
            case "evrst30" -> unnamed(6_377_276.345, 300.8017);
            case "sphere" -> unnamed(6_370_997, 0);
            default -> throw new UnsupportedCrsException("its ellipsoid, " + name + ", is not known");
        };
    }

    /** Returns one of PROJ's datums, under a name by which its shift can be looked up. */
    static GeographicText onDatum(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "wgs84" -> onEllipsoid("WGS84").named("WGS_1984");
            case "nad83" -> onEllipsoid("GRS80").named("North_American_Datum_1983");
            case "nad27" ->
                onEllipsoid("clrk66").named("North_American_Datum_1927").withShiftOf(4267);
            case "wgs72" -> onEllipsoid("WGS72").named("WGS_1972").withShiftOf(4322);
            case "ed50" -> onEllipsoid("intl").named("European_Datum_1950").withShiftOf(4230);
            case "osgb36" -> onEllipsoid("airy").named("OSGB_1936").withShiftOf(4277);
            case "ire65" -> onEllipsoid("mod_airy").named("TM65").withShiftOf(4299);
            case "nzgd49" ->
                onEllipsoid("intl").named("New_Zealand_Geodetic_Datum_1949").withShiftOf(4272);
            case "potsdam" ->
                onEllipsoid("bessel").named("Deutsches_Hauptdreiecksnetz").withShiftOf(4314);
            case "ggrs87" ->
                onEllipsoid("GRS80")
                        .named("Greek_Geodetic_Reference_System_1987")
                        .withShiftOf(4121);
            default -> throw new UnsupportedCrsException("its datum, " + name + ", is not known");
        };
    }

    static GeographicText unnamed(double axis, double inverseFlattening) {
        return new GeographicText(UNKNOWN, axis, inverseFlattening, List.of());
    }

    GeographicText named(String name) {
        return new GeographicText(name, axis, inverseFlattening, toWgs84);
    }

    GeographicText shifted(List<Double> terms) {
        return new GeographicText(datum, axis, inverseFlattening, terms);
    }

    /** Takes the shift from a system in the EPSG database, unless one is stated or the ellipsoids differ. */
    GeographicText withShiftOf(int code) {
        try {
            WktNode system = WktNode.parse(CrsParser.ofCode(code).wkt());
            WktNode known = system.find("GEOGCS").orElse(system).get("DATUM");
            return toWgs84.isEmpty() && Math.abs(known.get("SPHEROID").number(1) - axis) < 1e-3
                    ? shifted(known.all("TOWGS84")
                            .flatMap(terms -> terms.values().stream())
                            .map(Double::valueOf)
                            .toList())
                    : this;
        } catch (InputException newerThanTheDatabase) {
            return this;
        }
    }

    String wkt(String name) {
        if (!(axis > 0 && inverseFlattening >= 0) || toWgs84.size() > HELMERT_TERMS) {
            throw new UnsupportedCrsException("its ellipsoid or datum shift is impossible");
        }
        String shift = toWgs84.isEmpty()
                ? ""
                : IntStream.range(0, HELMERT_TERMS)
                        .mapToObj(i -> Wkt.number(i < toWgs84.size() ? toWgs84.get(i) : 0))
                        .collect(Collectors.joining(",", ",TOWGS84[", "]"));
        // PROJ strings and CF attributes often give WGS 84 by its ellipsoid alone.
        boolean wgs84 = datum.equals(UNKNOWN)
                && axis == 6_378_137
                && Math.abs(inverseFlattening - 298.257223563) < 1e-7
                && toWgs84.stream().allMatch(term -> term == 0);
        return "GEOGCS[" + Wkt.quoted(name) + ",DATUM[" + Wkt.quoted(wgs84 ? "WGS_1984" : datum)
                + ",SPHEROID[\"ellipsoid\","
                + Wkt.number(axis) + "," + Wkt.number(inverseFlattening) + "]" + shift
                + "],PRIMEM[\"Greenwich\",0.0],UNIT[\"degree\",0.0174532925199433]]";
    }
}
