package org.catchgrid.tools.gis.crs;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.InputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;

/** Reads the ways in which people and files name a coordinate system. */
final class CrsParser {
    /** A code, bare or after its authority, in a URN or a URL, or as PROJ's init. A vertical code may follow it. */
    private static final Pattern CODE = Pattern.compile("(?i)(?:(?:\\+?init=|urn:(?:x-)?ogc:def:crs:|https?://\\S*/)?"
            + "(EPSG|ESRI)(?:[:/][\\d.]*[:/]|\\s*:\\s*|\\s+))?(\\d{1,9})(?:\\+(?:EPSG:)?\\d+)?");

    private static final Pattern WGS84_NAME = Pattern.compile("(?i)WGS[ _]?(19)?84|(\\S*[:/])?CRS:?84");

    /** Older versions of R's sp package print a code together with its terms. */
    private static final Pattern INIT = Pattern.compile("(?i)\\+init=\\S+\\s+(?=.*\\+proj=)");

    private static final Pattern PROJ_EXTENSION = Pattern.compile("EXTENSION\\s*\\[\\s*\"PROJ4\"\\s*,\\s*\"([^\"]*)");

    /** ESRI's own codes lie above this one. */
    private static final int LAST_EPSG_CODE = 32766;

    private static final int WEB_MERCATOR = 3857;
    private static final Set<Integer> WEB_MERCATOR_ALIASES = Set.of(102100, 102113, 900913);
    private static final int LONGEST_QUOTE = 60;

    private CrsParser() {}

    static Crs parse(String typed) {
        String text = typed.strip();
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            int number = Integer.parseInt(code.group(2));
            return ofCode("ESRI".equalsIgnoreCase(code.group(1)) ? "ESRI" : "EPSG", number);
        }
        if (WGS84_NAME.matcher(text).matches()) {
            return builtIn(Wgs84Systems.LONGITUDE_LATITUDE);
        }
        OptionalInt known = Wgs84Systems.ofText(text);
        if (known.isPresent()) {
            return builtIn(known.getAsInt());
        }
        Optional<Coordinate> centre =
                Wgs84Systems.equalAreaCentre(text).filter(at -> Math.abs(at.x) <= 180 && Math.abs(at.y) <= 90);
        return centre.map(at -> Crs.equalArea(at.x, at.y)).orElseGet(() -> byLibrary(text));
    }

    private static Crs byLibrary(String text) {
        Wkt.checkDepth(text);
        OptionalInt claimed = OptionalInt.empty();
        try {
            String wkt;
            if (Wkt2.matches(text)) {
                Wkt2 newer = new Wkt2(text);
                claimed = newer.claimedCode();
                wkt = newer.wkt1();
            } else {
                wkt = wkt1(text);
                claimed = Wkt.claimedCode(wkt);
            }
            // An EXTENSION overrides the rest of the text, as in GDAL's Web Mercator.
            if (claimed.isPresent() && wkt.contains("EXTENSION")) {
                return ofCode(claimed.getAsInt());
            }
            Matcher extension = PROJ_EXTENSION.matcher(wkt);
            Crs crs = ofText(extension.find() ? wkt1(extension.group(1)) : wkt);
            return crs.epsg().isEmpty() && claimed.isPresent() ? confirm(crs, claimed.getAsInt()) : crs;
        } catch (FactoryException | RuntimeException e) {
            if (claimed.isPresent()) {
                return ofCode(claimed.getAsInt());
            }
            throw unusable(text, e);
        }
    }

    /** Reads the terms of a projection as a PROJ string gives them, on the datum of a geographic system. */
    static Crs projected(Crs base, String terms) {
        try {
            return ofText(new ProjString(terms).wkt("Custom projection of " + base.name(), base.wkt()));
        } catch (FactoryException | RuntimeException e) {
            throw unusable(terms, e);
        }
    }

    private static String wkt1(String text) {
        if (ProjString.matches(text)) {
            return new ProjString(INIT.matcher(text).replaceFirst("")).wkt();
        }
        return ArcInfoPrj.matches(text)
                ? new ProjString(new ArcInfoPrj(text).projString()).wkt()
                : Wkt.horizontal(text);
    }

    private static InputException unusable(String text, Exception cause) {
        String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        String reason = cause instanceof UnsupportedCrsException ? ": " + cause.getMessage() : "";
        return new InputException(
                "The coordinate system '" + quote.replaceAll("[\\s\\p{Cntrl}]+", " ") + "' is not one that can be used"
                        + reason + ". Give a code, such as EPSG:4326, or the WKT or PROJ string of a common system,"
                        + " reprojecting the data if need be.",
                cause);
    }

    static Crs builtIn(int code) {
        return new Crs(Wgs84Systems.name(code), OptionalInt.of(code), Wgs84Systems.wkt(code), null);
    }

    static Crs ofCode(int code) {
        return ofCode("EPSG", code);
    }

    /** ESRI also uses EPSG's codes, and people write either name before ESRI's. */
    private static Crs ofCode(String authority, int code) {
        if (Wgs84Systems.has(code)) {
            return builtIn(code);
        }
        if (WEB_MERCATOR_ALIASES.contains(code)) {
            return ofCode(WEB_MERCATOR);
        }
        try {
            Optional<String> esri = code > LAST_EPSG_CODE ? EsriCodes.wkt(code) : Optional.empty();
            if (esri.isPresent()) {
                return ofText(Wkt.horizontal(esri.get()));
            }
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
                    authority + ":" + code
                            + " is not a known coordinate system, or not one that is supported. Check the"
                            + " code, give the system's WKT, or reproject the data to a common system"
                            + " such as EPSG:4326.",
                    e);
        }
    }

    private static Crs ofText(String text) throws FactoryException {
        String wkt = ProjectionMethods.unambiguous(text);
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
