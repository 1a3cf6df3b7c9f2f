package org.catchgrid.tools.gis.raster;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;

/** The .msk file that GDAL puts beside a raster: a TIFF with one band, or one for each, that is 0 at the gaps. */
record MaskFile(Path file) {
    static Optional<MaskFile> beside(Path raster) {
        return Stream.of(".msk", ".MSK")
                .map(suffix -> raster.resolveSibling(InputFiles.name(raster) + suffix))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(MaskFile::new);
    }

    /** Makes NaN of the values at which a mask is 0. */
    static void hide(double[] values, double[] mask) {
        for (int i = 0; i < values.length; i++) {
            values[i] = mask[i] == 0 ? Double.NaN : values[i];
        }
    }

    /** Hides the gaps among the values of a window of the raster. */
    void apply(PixelSource raster, int band, Rectangle window, double[] values) throws IOException {
        String name = InputFiles.name(file);
        try (FileChannel channel = FileChannel.open(file)) {
            TiffImage mask = new TiffImage(TiffDirectory.all(channel, name).get(0), name);
            if (!mask.size().equals(new Dimension(raster.columns(), raster.rows()))) {
                throw new InputException(name + " is a mask of another size than its raster. Replace or remove it.");
            }
            hide(values, mask.read(Math.min(band, mask.bands() - 1), window, 0));
        } catch (EOFException e) {
            throw InputFiles.damaged(name, "parts of it are missing");
        }
    }
}
