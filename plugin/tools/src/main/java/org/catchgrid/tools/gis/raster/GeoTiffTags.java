package org.catchgrid.tools.gis.raster;

import it.geosolutions.imageio.plugins.tiff.GeoTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.gis.crs.Crs;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.jspecify.annotations.Nullable;

/** What the tags of a GeoTIFF say about its place and its values. */
final class GeoTiffTags {
    static final int GDAL_NO_DATA = 42113;

    private static final int GDAL_METADATA = 42112;

    private final TIFFImageMetadata tags;
    private final GeoTiffIIOMetadataDecoder keys;
    private final String source;

    GeoTiffTags(TIFFImageMetadata tags, String source) {
        this.tags = tags;
        this.keys = new GeoTiffIIOMetadataDecoder(tags);
        this.source = source;
    }

    /** Returns the map from pixel corners to positions, if the tags give one. */
    Optional<AffineTransform> placement() {
        double[] scale = doubles(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
        double[] tie = doubles(GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
        double[] matrix = doubles(GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION);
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
        if (GeoTiffCrs.key(keys, GeoKeys.RASTER_TYPE) == GeoKeys.PIXEL_IS_POINT) {
            placement.translate(-0.5, -0.5);
        }
        return Optional.of(placement);
    }

    BandCoding coding(int band) {
        String noData = text(GDAL_NO_DATA);
        String metadata = text(GDAL_METADATA);
        BandCoding coding = BandCoding.plain(noData.isEmpty() ? Double.NaN : BandCoding.number(noData, source));
        return metadata.isEmpty() ? coding : new GdalMetadata(metadata, source).over(coding, band);
    }

    @Nullable
    Crs crs() {
        try {
            return new GeoTiffCrs(keys, doubles(GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS)).declared();
        } catch (InputException e) {
            throw e.at(source);
        }
    }

    private double[] doubles(int tag) {
        TIFFField field = tags.getTIFFField(tag);
        return field == null
                ? new double[0]
                : IntStream.range(0, field.getCount())
                        .mapToDouble(field::getAsDouble)
                        .toArray();
    }

    private String text(int tag) {
        TIFFField field = tags.getTIFFField(tag);
        return field == null || field.getCount() == 0
                ? ""
                : field.getValueAsString(0).strip();
    }
}
