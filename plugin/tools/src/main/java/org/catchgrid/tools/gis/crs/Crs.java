package org.catchgrid.tools.gis.crs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Notes;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A horizontal coordinate system: projected, or geographic in degrees. x is east or longitude and y is north or
 * latitude, whatever order the system's authority prescribes. Immutable and thread-safe.
 *
 * <p>WGS 84, its UTM zones, {@link #equalArea} and text on a modern datum never open the EPSG database. Other codes,
 * text that claims one, and text on an old datum do, which takes seconds the first time.
 */
public final class Crs {
    private static final Crs WGS84 = CrsParser.builtIn(Wgs84Systems.LONGITUDE_LATITUDE);

    private static final Pattern MODERN_ELLIPSOID =
            Pattern.compile("(?i)SPHEROID\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*6378137\\b");

    private static final Pattern SPHERE =
            Pattern.compile("(?i)SPHEROID\\s*\\[\\s*\"[^\"]*\"\\s*,[^,]*,\\s*0(\\.0*)?\\s*[,\\]]");

    private final String name;
    private final OptionalInt epsg;
    private final String wkt;
    private final Optional<Wgs84Projection> formulas;
    private @Nullable CoordinateReferenceSystem system;

    /** The system may be null when the text is our own, so that GeoTools starts only if it is needed. */
    Crs(String name, OptionalInt epsg, String wkt, @Nullable CoordinateReferenceSystem system) {
        this.name = name;
        this.epsg = epsg;
        this.wkt = wkt;
        this.system = system;
        formulas = epsg.isPresent()
                ? Wgs84Systems.formulas(epsg.getAsInt())
                : Wgs84Systems.equalAreaCentre(wkt).map(centre -> new LambertEqualArea(centre.x, centre.y));
    }

    /**
     * Reads {@code EPSG:n} or {@code ESRI:n} in any case, a bare number, WKT 1 or 2, a PROJ string or the text of an
     * Arc/Info .prj. A vertical part is ignored. Rare projections, and angles that are not degrees from Greenwich, are
     * refused.
     *
     * @throws InputException if the text names no system that can be used
     */
    public static Crs parse(String text) {
        return CrsParser.parse(text);
    }

    /**
     * Reads the .prj file beside a shapefile or raster.
     *
     * @return null if there is none, or it is empty
     * @throws InputException if it names no system that can be used
     */
    public static @Nullable Crs beside(Path file) throws IOException {
        Optional<Path> prj = InputFiles.sidecar(file, "prj");
        String text = prj.isPresent() ? InputFiles.text(prj.get()) : "";
        try {
            return text.isEmpty() ? null : parse(text);
        } catch (InputException e) {
            throw e.at(InputFiles.name(prj.orElse(file)));
        }
    }

    /** Returns longitude and latitude on WGS 84, EPSG:4326. */
    public static Crs wgs84() {
        return WGS84;
    }

    /** Returns WGS 84 for a source that gives no system and whose positions could be degrees, and says so. */
    public static Crs assumedFor(String source, Notes notes) {
        notes.remark(
                source + " gives no coordinate system, so its positions were taken as WGS 84 longitude and latitude.");
        return WGS84;
    }

    /** Returns the Lambert azimuthal equal-area projection of WGS 84, in metres from a centre given in degrees. */
    public static Crs equalArea(double lon, double lat) {
        if (!(Math.abs(lon) <= 360 && Math.abs(lat) <= 90)) {
            throw new IllegalArgumentException("No such place: " + lon + ", " + lat);
        }
        double centre = Math.IEEEremainder(lon, 360);
        return new Crs(
                Wgs84Systems.equalAreaName(centre, lat),
                OptionalInt.empty(),
                Wgs84Systems.equalAreaWkt(centre, lat),
                null);
    }

    /**
     * Returns a projection of this geographic system.
     *
     * @param terms the projection and its unit, as in a PROJ string
     * @throws InputException if the projection cannot be used
     */
    public Crs projected(String terms) {
        return CrsParser.projected(this, terms);
    }

    /** Returns the longitude and latitude of the centre, if this system was made by {@link #equalArea}. */
    public Optional<Coordinate> equalAreaCentre() {
        return Wgs84Systems.equalAreaCentre(wkt);
    }

    /** Tells whether coordinates are degrees of longitude and latitude. */
    public boolean geographic() {
        return wkt.regionMatches(true, 0, "GEOGCS", 0, "GEOGCS".length());
    }

    /**
     * Returns the length of one unit of x or y.
     *
     * @throws IllegalStateException if the system is geographic
     */
    public double metresPerUnit() {
        if (!geographic() && formulas.isPresent()) {
            return 1;
        }
        if (system() instanceof ProjectedCRS projected) {
            return Wkt.metresPerUnit(projected);
        }
        throw new IllegalStateException(name + " is in degrees");
    }

    /**
     * Returns the EPSG code if one was given, or if the system is WGS 84 or one of its UTM zones. Nothing is searched.
     */
    public OptionalInt epsg() {
        return epsg;
    }

    /** Returns a name for messages, such as {@code WGS 84 / UTM zone 9N (EPSG:32609)}. */
    public String name() {
        return epsg.isPresent() ? name + " (" + definition() + ")" : name;
    }

    /** Returns text that {@link #parse} reads back to this system: its code if it has one, or else WKT. */
    public String definition() {
        return epsg.isPresent() ? "EPSG:" + epsg.getAsInt() : wkt;
    }

    /** Returns WKT 1, as a .prj file holds it. */
    public String wkt() {
        return wkt;
    }

    /**
     * Tells whether coordinates mean the same place in both systems, to a millimetre. Names do not count, so NAD83 is
     * the same as WGS 84: no shift is applied between them.
     */
    public boolean sameAs(Crs other) {
        return wkt.equals(other.wkt)
                || (geographic() == other.geographic() && to(other).identity());
    }

    /**
     * Returns the transformation from this system to another.
     *
     * @throws InputException if there is none
     */
    public Projection to(Crs target) {
        if (wkt.equals(target.wkt)) {
            return new Projection(this, target, null);
        }
        return new Projection(
                this,
                target,
                formulas.isPresent() && target.formulas.isPresent()
                        ? new Wgs84Transform(
                                formulas.get(), target.formulas.get(), () -> Transform.between(this, target))
                        : Transform.between(this, target));
    }

    /** Warns if no shift is known from the datum to WGS 84, unless its ellipsoid is a modern one or a sphere. */
    public void checkDatum(String source, Notes notes) {
        if (unshifted() && !SPHERE.matcher(wkt).find()) {
            notes.warn("The datum of " + source + ", in " + name()
                    + ", has no known shift to WGS 84, so it may lie some hundreds of metres from layers in"
                    + " other systems. If that matters, reproject it in your GIS.");
        }
    }

    /** Tells whether the datum is on another ellipsoid than the modern one, and has no known shift to WGS 84. */
    boolean unshifted() {
        return (!MODERN_ELLIPSOID.matcher(wkt).find() || SPHERE.matcher(wkt).find())
                && !EpsgDatabase.hasShift(system());
    }

    /** Compares definitions. Use {@link #sameAs} to compare meanings. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Crs crs && definition().equals(crs.definition());
    }

    @Override
    public int hashCode() {
        return definition().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }

    synchronized CoordinateReferenceSystem system() {
        if (system == null) {
            try {
                system = Wkt.parse(wkt);
            } catch (FactoryException e) {
                throw new IllegalStateException("Built-in text was refused: " + wkt, e);
            }
        }
        return system;
    }
}
