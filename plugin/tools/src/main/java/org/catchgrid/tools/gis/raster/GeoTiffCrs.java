package org.catchgrid.tools.gis.raster;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.gis.crs.Crs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.referencing.wkt.Formattable;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/** Reads the coordinate system from the keys of a GeoTIFF. */
final class GeoTiffCrs {
    private static final int DATUM = 2050;
    private static final int PRIME_MERIDIAN = 2051;
    private static final int ANGULAR_UNITS = 2054;
    private static final int SEMI_MAJOR_AXIS = 2057;
    private static final int SEMI_MINOR_AXIS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int PRIME_MERIDIAN_LONGITUDE = 2061;
    private static final int TO_WGS84 = 2062;

    private static final int GREENWICH = 8901;
    private static final int DEGREE = 9102;
    private static final int DEGREE_AS_SUPPLIED = 9122;

    /** EPSG numbers a datum from 6001 to 6999 at this distance from its geographic system. */
    private static final int DATUM_TO_SYSTEM = 2000;

    private final GeoKeyValues keys;
    private final Path file;

    GeoTiffCrs(GeoKeyValues keys, Path file) {
        this.keys = keys;
        this.file = file;
    }

    /** Tries the forms that need no help from GeoTools first, since it opens the EPSG database for any GeoTIFF. */
    @Nullable
    Crs declared() {
        int model = keys.code(GeoKeys.MODEL_TYPE);
        int projected = keys.code(GeoKeys.PROJECTED_TYPE);
        int geographic = keys.code(GeoKeys.GEOGRAPHIC_TYPE);
        if (model != GeoKeys.GEOGRAPHIC && isCode(projected)) {
            return withUnitChecked(Crs.parse("EPSG:" + projected));
        }
        if ((model == GeoKeys.GEOGRAPHIC || (model == 0 && projected == 0)) && isCode(geographic)) {
            return Crs.parse("EPSG:" + geographic);
        }
        String citation = keys.text(GeoKeys.PROJECTED_CITATION);
        if (citation.startsWith(GeoKeys.WKT_PREFIX)) {
            return Crs.parse(citation.substring(GeoKeys.WKT_PREFIX.length()).replaceFirst("\\|$", ""));
        }
        if (isOurEqualArea()) {
            return Crs.equalArea(keys.number(0, GeoKeys.CENTRE_LONGITUDE), keys.number(0, GeoKeys.CENTRE_LATITUDE));
        }
        if (model == GeoKeys.PROJECTED && (projected != 0 || keys.code(GeoKeys.PROJECTION) != 0)) {
            return new GeoKeyProjection(keys)
                    .terms()
                    .flatMap(terms -> base().map(base -> base.projected(terms)))
                    .orElseGet(this::lookedUp);
        }
        return model == GeoKeys.GEOGRAPHIC && geographic != 0 ? base().orElseGet(this::lookedUp) : null;
    }

    private boolean isOurEqualArea() {
        return keys.code(GeoKeys.METHOD) == GeoKeys.LAMBERT_AZIMUTHAL
                && keys.code(GeoKeys.GEOGRAPHIC_TYPE) == Crs.wgs84().epsg().orElseThrow()
                && keys.code(GeoKeys.LINEAR_UNITS) == GeoKeys.METRE
                && keys.number(Double.NaN, GeoKeys.FALSE_EASTING) == 0
                && keys.number(Double.NaN, GeoKeys.FALSE_NORTHING) == 0
                && Double.isFinite(keys.number(Double.NaN, GeoKeys.CENTRE_LONGITUDE)
                        + keys.number(Double.NaN, GeoKeys.CENTRE_LATITUDE));
    }

    /** Returns the geographic system, unless only a code gives its ellipsoid. */
    private Optional<Crs> base() {
        int meridian = keys.code(PRIME_MERIDIAN);
        int angles = keys.code(ANGULAR_UNITS);
        if ((isCode(meridian) && meridian != GREENWICH)
                || keys.number(0, PRIME_MERIDIAN_LONGITUDE) != 0
                || (isCode(angles) && angles != DEGREE && angles != DEGREE_AS_SUPPLIED)) {
            throw GeoKeyProjection.unsupported();
        }
        double[] shift = keys.numbers(TO_WGS84);
        double axis = keys.number(0, SEMI_MAJOR_AXIS);
        int system = keys.code(GeoKeys.GEOGRAPHIC_TYPE);
        int datum = keys.code(DATUM);
        if ((isCode(system) || datum / 1000 == 6) && (shift.length == 0 || axis == 0)) {
            return Optional.of(Crs.parse("EPSG:" + (isCode(system) ? system : datum - DATUM_TO_SYSTEM)));
        }
        if (axis == 0) {
            return Optional.empty();
        }
        double inverse = keys.number(0, INVERSE_FLATTENING);
        return Optional.of(Crs.parse("+proj=longlat +a=" + axis
                + (inverse > 0 ? " +rf=" + inverse : " +b=" + keys.number(axis, SEMI_MINOR_AXIS))
                + (shift.length == 0
                        ? ""
                        : Arrays.stream(shift)
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining(",", " +towgs84=", "")))));
    }

    /** A file may give a code in metres and override its unit, or the reverse. */
    private Crs withUnitChecked(Crs coded) {
        int unit = keys.code(GeoKeys.LINEAR_UNITS);
        return unit == 0 || coded.geographic() || (unit == GeoKeys.METRE) == (coded.metresPerUnit() == 1)
                ? coded
                : lookedUp();
    }

    /** Leaves to GeoTools a system whose parts are codes. It takes the false origin for metres whatever the unit is. */
    private Crs lookedUp() {
        int unit = keys.code(GeoKeys.LINEAR_UNITS);
        if ((unit != 0 && unit != GeoKeys.METRE) || keys.code(GeoKeys.METHOD) == GeoKeyProjection.POLAR_STEREOGRAPHIC) {
            throw GeoKeyProjection.unsupported();
        }
        String wkt;
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
            reader.setInput(in);
            CoordinateReferenceSystem system = new GeoTiffMetadata2CRSAdapter(
                            new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                    .createCoordinateSystem(new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0)));
            wkt = ((Formattable) system).toWKT(Formattable.SINGLE_LINE, false);
        } catch (Exception e) {
            throw new InputException(
                    "The raster's coordinate system is not understood. Reproject it to one with an EPSG code.", e);
        }
        return Crs.parse(wkt);
    }

    private static boolean isCode(int value) {
        return value > 0 && value != GeoKeys.USER_DEFINED;
    }
}
