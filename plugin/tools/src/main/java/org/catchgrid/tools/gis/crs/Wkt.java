package org.catchgrid.tools.gis.crs;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.catchgrid.tools.base.input.Limits;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.wkt.Formattable;
import si.uom.NonSI;
import si.uom.SI;

/** Turns well-known text, version 1, into two-dimensional systems with east first, and back. */
final class Wkt {
    private static final Pattern AXIS = Pattern.compile("(?i),\\s*AXIS\\s*\\[\\s*\"[^\"]*\"\\s*,[^\\]]*\\]");
    private static final Pattern WESTING = Pattern.compile("(?i)AXIS\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*WEST\\s*\\]");
    private static final Pattern HORIZONTAL = Pattern.compile("(?i)\\b(PROJCS|GEOGCS)\\s*\\[");

    /** ESRI may put the vertical system, or the unit of heights, inside the horizontal one. */
    private static final Pattern VERTICAL = Pattern.compile("(?i),\\s*(VERTCS|VERT_CS|LINUNIT)\\s*\\[");

    private static final Pattern CODE =
            Pattern.compile("(?i)\\bAUTHORITY\\s*\\[\\s*\"EPSG\"\\s*,\\s*\"?(\\d{1,9})\"?\\s*\\]\\s*\\]\\s*$");

    private Wkt() {}

    /** Returns the part of the text that defines the horizontal system, or all of it if there is no such part. */
    static String horizontal(String text) {
        Matcher start = HORIZONTAL.matcher(text);
        String part = start.find() ? text.substring(start.start(), end(text, start.start())) : text;
        Matcher vertical = VERTICAL.matcher(part);
        return vertical.find()
                ? part.substring(0, vertical.start()) + part.substring(end(part, vertical.start()))
                : part;
    }

    /** Returns the index after the bracket that closes the first element from an index on. */
    private static int end(String text, int from) {
        int depth = 0;
        boolean quoted = false;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            if (!quoted && c == '[') {
                depth++;
            } else if (!quoted && c == ']' && --depth == 0) {
                return i + 1;
            }
        }
        return text.length();
    }

    /** Writes a parameter of a projection, and the comma after it. */
    static String parameter(String name, double value) {
        return "PARAMETER[\"" + name + "\"," + number(value) + "],";
    }

    static String number(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "") + '"';
    }

    /** Refuses text that would take the parser, which recurses, to the limit of the stack. */
    static void checkDepth(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth = Math.max(0, depth + (c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0));
            Limits.NESTING.check(depth, "The coordinate system");
        }
    }

    /** Returns the EPSG code that the text claims for the system as a whole. */
    static OptionalInt claimedCode(String text) {
        Matcher code = CODE.matcher(text);
        return code.find() ? OptionalInt.of(Integer.parseInt(code.group(1))) : OptionalInt.empty();
    }

    /**
     * Drops the order of the axes, since files hold east first whatever their system says. Systems that count westward
     * keep theirs, as they do in GDAL.
     */
    static String eastFirst(String text) {
        return WESTING.matcher(text).find() ? text : AXIS.matcher(text).replaceAll("");
    }

    /** Reads a projected or geographic system whose longitudes are degrees from Greenwich. */
    static CoordinateReferenceSystem parse(String text) throws FactoryException {
        LibraryLogging.silence();
        // These checks run only under -ea. Projection makes its own, so that tests see what users see.
        MapProjection.SKIP_SANITY_CHECKS = true;
        CoordinateReferenceSystem system = CRS.parseWKT(eastFirst(text));
        boolean usable = system instanceof ProjectedCRS projected
                ? ProjectionMethods.trusted(projected) && inDegrees(projected.getBaseCRS())
                : system instanceof GeographicCRS geographic && inDegrees(geographic);
        if (!usable) {
            throw new UnsupportedCrsException("its projection, angular unit or prime meridian is not supported");
        }
        return system;
    }

    /** Writes a system on one line. */
    static String format(CoordinateReferenceSystem system) {
        return ProjectionMethods.unambiguous(eastFirst(((Formattable) system).toWKT(Formattable.SINGLE_LINE, false)));
    }

    static double metresPerUnit(ProjectedCRS system) {
        return system.getCoordinateSystem()
                .getAxis(0)
                .getUnit()
                .asType(Length.class)
                .getConverterTo(SI.METRE)
                .convert(1.0);
    }

    private static boolean inDegrees(GeographicCRS system) {
        double degrees = system.getCoordinateSystem()
                .getAxis(0)
                .getUnit()
                .asType(Angle.class)
                .getConverterTo(NonSI.DEGREE_ANGLE)
                .convert(1.0);
        return Math.abs(degrees - 1) < 1e-6
                && system.getDatum().getPrimeMeridian().getGreenwichLongitude() == 0;
    }
}
