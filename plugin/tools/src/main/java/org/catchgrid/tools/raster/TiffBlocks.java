package org.catchgrid.tools.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import org.catchgrid.tools.file.InputFiles;
import org.catchgrid.tools.input.InputException;
import org.jspecify.annotations.Nullable;

/** The strips or tiles in which a TIFF stores its pixels. */
final class TiffBlocks {
    /** A block is decoded whole, so a larger one would exhaust an ordinary heap. */
    private static final long MOST_BYTES = 1L << 30;

    private TiffBlocks() {}

    /** Checks that every block lies within the file, and is small enough to decode. */
    static void check(TIFFImageMetadata tags, long blockPixels, long fileBytes, String source) {
        TIFFField offsets = either(tags, BaselineTIFFTagSet.TAG_TILE_OFFSETS, BaselineTIFFTagSet.TAG_STRIP_OFFSETS);
        TIFFField lengths =
                either(tags, BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS, BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS);
        if (offsets == null || lengths == null || offsets.getCount() != lengths.getCount()) {
            throw InputFiles.damaged(source, "it does not say where its pixels are");
        }
        for (int i = 0; i < offsets.getCount(); i++) {
            long offset = offsets.getAsLong(i);
            long length = lengths.getAsLong(i);
            if (offset < 0 || length < 0 || length > fileBytes - offset) {
                throw InputFiles.damaged(source, "it is cut short");
            }
        }
        long pixelBits = (long) first(tags, BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE)
                * first(tags, BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL);
        boolean compressed = first(tags, BaselineTIFFTagSet.TAG_COMPRESSION) != BaselineTIFFTagSet.COMPRESSION_NONE;
        if (blockPixels <= 0
                || (double) blockPixels * pixelBits / 8 > (compressed ? MOST_BYTES : Math.max(MOST_BYTES, fileBytes))) {
            throw new InputException(source
                    + " is damaged, or is stored in blocks too large to read. Export it again as a tiled GeoTIFF.");
        }
    }

    /** Returns the first value of a tag whose default is 1. */
    static int first(TIFFImageMetadata tags, int tag) {
        TIFFField field = tags.getTIFFField(tag);
        return field == null ? 1 : field.getAsInt(0);
    }

    private static @Nullable TIFFField either(TIFFImageMetadata tags, int tag, int otherTag) {
        TIFFField field = tags.getTIFFField(tag);
        return field != null ? field : tags.getTIFFField(otherTag);
    }
}
