package org.catchgrid.tools.gis.raster;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;

/**
 * A TIFF. As in GDAL, what its .aux.xml file says comes before its own tags, and they come before a world file. Pixels
 * that its mask or alpha band hides are read as NaN.
 */
final class TiffSource implements PixelSource {
    private static final int SUBFILE_TYPE = 254;
    private static final int EXTRA_SAMPLES = 338;

    /** The subfile type of a transparency mask at full resolution. */
    private static final int MASK = 4;

    private final FileChannel channel;
    private final TiffImage image;
    private final List<TiffImage> masks = new ArrayList<>();
    private final GeoTiffTags geoTags;
    private final Optional<GdalMetadata> auxiliary;
    private final AffineTransform placement;
    private final boolean alpha;

    /** Takes over an open file. */
    TiffSource(FileChannel channel, Path file) throws IOException {
        String source = InputFiles.name(file);
        this.channel = channel;
        List<TiffDirectory> directories = TiffDirectory.all(channel, source);
        image = new TiffImage(directories.get(0), source);
        for (TiffDirectory other : directories.subList(1, directories.size())) {
            Dimension size = new Dimension(other.first(TiffImage.WIDTH, 0), other.first(TiffImage.HEIGHT, 0));
            if (masks.isEmpty() && other.first(SUBFILE_TYPE, 0) == MASK && size.equals(image.size())) {
                masks.add(new TiffImage(other, "The mask in " + source));
            }
        }
        geoTags = new GeoTiffTags(directories.get(0), file);
        auxiliary = GdalMetadata.beside(file);
        Optional<AffineTransform> declared =
                auxiliary.flatMap(GdalMetadata::placement).or(geoTags::placement);
        placement = (declared.isPresent() ? declared : WorldFile.read(file))
                .orElseThrow(() -> new InputException(source + " does not say where on Earth it lies. Export it as a"
                        + " GeoTIFF, or put its .tfw file beside it."));
        // An extra sample of kind 1 or 2 is alpha.
        double[] extra = directories.get(0).numbers(EXTRA_SAMPLES);
        int last = image.bands() - 1;
        alpha = last > 0
                && auxiliary
                        .flatMap(metadata -> metadata.isAlpha(last))
                        .orElse(extra.length > 0 && extra[extra.length - 1] > 0);
    }

    @Override
    public int columns() {
        return image.size().width;
    }

    @Override
    public int rows() {
        return image.size().height;
    }

    @Override
    public int bands() {
        return image.bands() - (alpha ? 1 : 0);
    }

    @Override
    public boolean hasAlpha() {
        return alpha;
    }

    @Override
    public Dimension block() {
        return image.tiled() ? new Dimension(BLOCK_SIDE, BLOCK_SIDE) : PixelSource.super.block();
    }

    @Override
    public AffineTransform placement() {
        return placement;
    }

    @Override
    public @Nullable Crs crs() {
        return auxiliary.map(GdalMetadata::crs).orElseGet(geoTags::crs);
    }

    @Override
    public BandCoding coding(int band) {
        BandCoding own = geoTags.coding(band);
        return auxiliary.map(metadata -> metadata.over(own, band)).orElse(own);
    }

    @Override
    public boolean singlePrecision() {
        return image.singlePrecision();
    }

    @Override
    public double[] read(int band, Rectangle window) throws IOException {
        double[] values = image.read(band, window, geoTags.hasNoData() ? Double.NaN : 0);
        if (alpha) {
            MaskFile.hide(values, image.read(image.bands() - 1, window, 0));
        }
        for (TiffImage mask : masks) {
            MaskFile.hide(values, mask.read(Math.min(band, mask.bands() - 1), window, 0));
        }
        return values;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
