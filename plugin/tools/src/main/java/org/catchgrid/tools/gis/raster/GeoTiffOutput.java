package org.catchgrid.tools.gis.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.GeoTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageio.plugins.tiff.TIFFTag;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageWriterSpi;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.catchgrid.tools.gis.crs.LibraryLogging;

/** Writes GeoTIFFs in the form that OpenJUMP can show and reopen: classic TIFF, Float32, Deflate with no predictor. */
public final class GeoTiffOutput {
    /** The value that stands for NaN in the file. */
    public static final int NO_DATA = -9999;

    static {
        LibraryLogging.silence();
    }

    private GeoTiffOutput() {}

    /**
     * Writes a raster and its .tfw in place of any that exist, and removes any .aux.xml, whose statistics would be
     * stale.
     *
     * @param values row by row from the north-west; not changed. NaN and infinities are written as {@link #NO_DATA}
     */
    public static void write(Path tif, RasterGrid grid, float[] values) throws IOException {
        if (values.length != (long) grid.columns() * grid.rows()) {
            throw new IllegalArgumentException(
                    values.length + " values for " + grid.columns() + " by " + grid.rows() + " pixels");
        }
        ImageWriter writer = new TIFFImageWriterSpi().createWriterInstance(null);
        try (OutputStream file = Files.newOutputStream(tif);
                ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageWriteParam compression = writer.getDefaultWriteParam();
            compression.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            // This is the name of TIFF compression 8, the form of Deflate that every reader knows.
            compression.setCompressionType("ZLib");
            // The highest level takes several times as long, and floats hardly shrink more for it.
            compression.setCompressionQuality(0.2f);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image(grid, values), null, tags(grid)), compression);
        } finally {
            writer.dispose();
        }
        WorldFile.write(tif, grid);
        Files.deleteIfExists(GdalMetadata.sidecar(tif));
    }

    private static BufferedImage image(RasterGrid grid, float[] values) {
        ColorModel grey = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, DataBuffer.TYPE_FLOAT);
        WritableRaster raster = grey.createCompatibleWritableRaster(grid.columns(), grid.rows());
        DataBuffer pixels = raster.getDataBuffer();
        for (int i = 0; i < values.length; i++) {
            pixels.setElemFloat(i, Float.isFinite(values[i]) ? values[i] : NO_DATA);
        }
        return new BufferedImage(grey, raster, false, null);
    }

    private static TIFFImageMetadata tags(RasterGrid grid) {
        TIFFImageMetadata tags = new TIFFImageMetadata(
                new ArrayList<>(List.of(BaselineTIFFTagSet.getInstance(), GeoTIFFTagSet.getInstance())));
        GeoKeys keys = new GeoKeys(grid.crs());
        char[] directory = keys.directory();
        add(tags, GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE, new double[] {grid.pixelWidth(), grid.pixelHeight(), 0});
        add(tags, GeoTIFFTagSet.TAG_MODEL_TIE_POINT, new double[] {0, 0, 0, grid.west(), grid.north(), 0});
        add(tags, GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY, TIFFTag.TIFF_SHORT, directory.length, directory);
        add(tags, GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS, keys.doubles());
        add(tags, GeoTIFFTagSet.TAG_GEO_ASCII_PARAMS, keys.text());
        add(tags, GeoTiffTags.GDAL_NO_DATA, Integer.toString(NO_DATA));
        return tags;
    }

    private static void add(TIFFImageMetadata tags, int tag, double[] values) {
        if (values.length > 0) {
            add(tags, tag, TIFFTag.TIFF_DOUBLE, values.length, values);
        }
    }

    private static void add(TIFFImageMetadata tags, int tag, String text) {
        if (!text.isEmpty()) {
            add(tags, tag, TIFFTag.TIFF_ASCII, 1, new String[] {text});
        }
    }

    private static void add(TIFFImageMetadata tags, int tag, int type, int count, Object values) {
        tags.getRootIFD().addTIFFField(new TIFFField(new TIFFTag("tag" + tag, tag, 1 << type), type, count, values));
    }
}
