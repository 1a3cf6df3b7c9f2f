package org.catchgrid.tools.gis.crs;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.InputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** Reads the ways in which people and files name a coordinate system. */
final class CrsParser {
    private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG\\s*:\\s*)?(\\d{1,9})");

    /** GeoTools also knows some of ESRI's codes, which lie above this one and are not EPSG's. */
    private static final int LAST_EPSG_CODE = 32766;

    private static final int LONGEST_QUOTE = 60;

    private CrsParser() {}

    static Crs parse(String typed) {
        String text = typed.strip();
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            return ofCode(Integer.parseInt(code.group(1)));
        }

        Wkt.checkDepth(text);
        String wkt = ProjectionMethods.unambiguous(Wkt.horizontal(text));
        OptionalInt claimed = Wkt.claimedCode(wkt);
        // An EXTENSION overrides the rest of the text, as in GDAL's Web Mercator, so only the code can be trusted.
        if (claimed.isPresent() && wkt.contains("EXTENSION")) {
            return ofCode(claimed.getAsInt());
        }
        try {
            Crs crs = ofText(wkt);
            return crs.epsg().isEmpty() && claimed.isPresent() ? confirm(crs, claimed.getAsInt()) : crs;
        } catch (FactoryException | RuntimeException e) {
            if (claimed.isPresent()) {
                return ofCode(claimed.getAsInt());
            }
            String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
            throw new InputException(
                    "The coordinate system '" + quote.replaceAll("[\\s\\p{Cntrl}]+", " ")
                            + "' is not one that can be used. Give an EPSG code, such as EPSG:4326, or the"
                            + " WKT 1 text of a common system, reprojecting the data if need be.",
                    e);
        }
    }

    static Crs builtIn(int code) {
        return new Crs(Wgs84Systems.name(code), OptionalInt.of(code), Wgs84Systems.wkt(code), null);
    }

    private static Crs ofCode(int code) {
        if (Wgs84Systems.has(code)) {
            return builtIn(code);
        }
        try {
            // Going through text leaves a system that behaves exactly as the .prj we write for it does.
            String wkt = EpsgDatabase.wkt(code);
            CoordinateReferenceSystem system = Wkt.parse(wkt);
            OptionalInt known = Wgs84Systems.identify(system);
            if (known.isPresent()) {
                return builtIn(known.getAsInt());
            }
            OptionalInt horizontal = code <= LAST_EPSG_CODE ? Wkt.claimedCode(wkt) : OptionalInt.empty();
            return new Crs(system.getName().getCode(), horizontal, wkt, system);
        } catch (FactoryException | RuntimeException e) {
            throw new InputException(
                    "EPSG:" + code + " is not a known coordinate system, or not one that is supported. Check the"
                            + " code, or reproject the data to a common system such as EPSG:4326.",
                    e);
        }
    }

    private static Crs ofText(String wkt) throws FactoryException {
        CoordinateReferenceSystem system = Wkt.parse(wkt);
        OptionalInt known = Wgs84Systems.identify(system);
        return known.isPresent()
                ? builtIn(known.getAsInt())
                : new Crs(system.getName().getCode(), known, wkt, EpsgDatabase.withDatumShift(system, wkt));
    }

    /** Adopts a claimed code only if it means the same: people edit the numbers in a .prj and leave its code. */
    private static Crs confirm(Crs crs, int code) {
        try {
            Crs claimed = ofCode(code);
            return claimed.sameAs(crs) ? claimed : crs;
        } catch (InputException e) {
            return crs;
        }
    }
}
