package org.catchgrid.tools.gis.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.DatumAuthorityFactory;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.jspecify.annotations.Nullable;

/** Look-ups in the EPSG database. The first in a process takes seconds, so nothing else touches it. */
final class EpsgDatabase {
    private static final Pattern SPHEROID_END =
            Pattern.compile("(?i)SPHEROID\\s*\\[\\s*\"[^\"]*\"[^\\[\\]]*(\\[[^\\]]*\\]\\s*)?\\]");

    /** Datums within a few metres of WGS 84, for which a look-up would find no shift. */
    private static final Pattern MODERN_DATUM = Pattern.compile(
            "(?i).*(North.American.(Datum.)?1983|NAD.?(19)?83|ETRS|European.Terrestrial|GDA.?(19)?94|GDA2020"
                    + "|NZGD.?2000|SIRGAS|ITRF).*");

    private static final Pattern NAMELESS_DATUM = Pattern.compile("(?i)(D_)?(unknown|unnamed).*");

    private static final String BRITISH_DATUM = "EPSG:6277";

    static {
        LibraryLogging.silence();
    }

    private EpsgDatabase() {}

    /** Returns the text of a code's horizontal system. */
    static String wkt(int code) throws FactoryException {
        CoordinateReferenceSystem system = CRS.getHorizontalCRS(CRS.decode("EPSG:" + code, true));
        if (system == null) {
            throw new FactoryException("it does not give positions on a map");
        }
        BursaWolfParameters shift = DatumShifts.toWgs84(datum(system));
        String wkt = Wkt.format(system);
        return shift == null ? wkt : wkt.replaceFirst("TOWGS84\\[[^\\]]*\\]", shift.toWKT(0));
    }

    /**
     * Adds to a system the shift from its datum to WGS 84, if it lacks one and the datum is known by name. ESRI text
     * never carries the shift, and without it old datums are misplaced by hundreds of metres.
     */
    static CoordinateReferenceSystem withDatumShift(CoordinateReferenceSystem system, String wkt)
            throws FactoryException {
        GeodeticDatum datum = datum(system);
        if (Wgs84Systems.isWgs84(datum)
                || wkt.toUpperCase(Locale.ROOT).contains("TOWGS84")
                || datum.getEllipsoid().isSphere()
                || NAMELESS_DATUM.matcher(datum.getName().getCode()).matches()
                || MODERN_DATUM.matcher(datum.getName().getCode()).matches()) {
            return system;
        }
        String own = datum.getName().getCode();
        List<String> names = new ArrayList<>();
        datum.getIdentifiers().stream()
                .filter(identifier -> "EPSG".equals(identifier.getCodeSpace()))
                .forEach(identifier -> names.add("EPSG:" + identifier.getCode()));
        names.addAll(List.of(own, own.replace('_', ' ')));
        datum.getAlias().forEach(alias -> names.add(alias.tip().toString()));
        // EPSG has renamed the British datum, and GeoTools knows only the old name.
        if (own.contains("OSGB")) {
            names.add(BRITISH_DATUM);
        }
        for (String name : names) {
            BursaWolfParameters shift = shift(name);
            if (shift != null) {
                return Wkt.parse(SPHEROID_END.matcher(wkt).replaceFirst("$0," + shift.toWKT(0)));
            }
        }
        return system;
    }

    static boolean hasShift(CoordinateReferenceSystem system) {
        return datum(system) instanceof DefaultGeodeticDatum datum && datum.getBursaWolfParameters().length > 0;
    }

    private static GeodeticDatum datum(CoordinateReferenceSystem system) {
        return system instanceof ProjectedCRS projected ? projected.getDatum() : ((GeographicCRS) system).getDatum();
    }

    private static @Nullable BursaWolfParameters shift(String datumName) {
        DatumAuthorityFactory datums = ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null);
        try {
            return DatumShifts.toWgs84(datums.createGeodeticDatum(datumName));
        } catch (FactoryException e) {
            // The name is unknown or is shared by several datums; another of its names may do.
            return null;
        }
    }
}
