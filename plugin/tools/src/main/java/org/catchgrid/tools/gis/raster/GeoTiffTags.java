package org.catchgrid.tools.gis.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;

/** What the tags of a GeoTIFF say about its place and its values. */
final class GeoTiffTags {
    static final int GDAL_NO_DATA = 42113;

    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int GDAL_METADATA = 42112;

    private final Path file;
    private final GeoKeyValues keys;
    private final double[] scale;
    private final double[] tie;
    private final double[] matrix;
    private final boolean oneBand;
    private final String noData;
    private final Optional<GdalMetadata> metadata;

    GeoTiffTags(TiffDirectory tags, Path file) throws IOException {
        this.file = file;
        keys = new GeoKeyValues(tags);
        scale = tags.numbers(PIXEL_SCALE);
        tie = tags.numbers(TIE_POINT);
        matrix = tags.numbers(TRANSFORMATION);
        oneBand = tags.first(TiffImage.SAMPLES_PER_PIXEL, 1) == 1;
        noData = text(tags, GDAL_NO_DATA);
        metadata = Optional.of(text(tags, GDAL_METADATA))
                .filter(xml -> !xml.isEmpty())
                .map(xml -> new GdalMetadata(xml, InputFiles.name(file)));
    }

    /** Returns the map from pixel corners to positions, if the tags give one. */
    Optional<AffineTransform> placement() {
        AffineTransform placement;
        if (scale.length >= 2 && tie.length >= 6) {
            // Like GDAL, take a negative height for a mistake of sign and not for a raster that is upside down.
            placement = new AffineTransform(scale[0], 0, 0, -Math.abs(scale[1]), tie[3], tie[4]);
            placement.translate(-tie[0], -tie[1]);
        } else if (matrix.length == 16) {
            placement = new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
        } else {
            return Optional.empty();
        }
        if (keys.code(GeoKeys.RASTER_TYPE) == GeoKeys.PIXEL_IS_POINT) {
            placement.translate(-0.5, -0.5);
        }
        return Optional.of(placement);
    }

    boolean hasNoData() {
        return !noData.isEmpty();
    }

    BandCoding coding(int band) {
        BandCoding own = new BandCoding(
                hasNoData() ? BandCoding.number(noData, InputFiles.name(file)) : Double.NaN,
                hasHeights() ? scale[2] : 1,
                hasHeights() ? tie[5] - tie[2] * scale[2] : 0,
                RasterUnit.of(verticalUnit(), ""));
        return metadata.map(items -> items.over(own, band)).orElse(own);
    }

    @Nullable
    Crs crs() {
        try {
            return new GeoTiffCrs(keys, file).declared();
        } catch (InputException e) {
            throw e.at(InputFiles.name(file));
        }
    }

    /** With a vertical system and one band, the third terms of the pixel scale and the tie point scale the values. */
    private boolean hasHeights() {
        return oneBand
                && keys.code(GeoKeys.VERTICAL_TYPE) != 0
                && scale.length >= 3
                && tie.length >= 6
                && scale[2] != 0;
    }

    /** Knows the common vertical systems by their codes, since the EPSG database takes seconds to start. */
    private String verticalUnit() {
        return switch ((int) keys.number(0, GeoKeys.VERTICAL_UNITS, GeoKeys.VERTICAL_TYPE)) {
            case GeoKeys.METRE, 3855, 5703, 5714, 5715, 5773, 5831, 5861, 5866, 6357 -> "metre";
            case 9002, 8050, 8051, 8228 -> "foot";
            case 9003, 6358, 6360, 8052, 8053 -> "US survey foot";
            case 9014 -> "fathom";
            default -> "";
        };
    }

    private static String text(TiffDirectory tags, int tag) throws IOException {
        return new String(tags.content(tag).array(), StandardCharsets.UTF_8).split("\0", 2)[0].strip();
    }
}
