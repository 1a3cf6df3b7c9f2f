package org.catchgrid.tools.gis.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.table.Numbers;

/** The six lines beside a TIFF that place it. They give the centre of the first pixel, not its corner. */
final class WorldFile {
    private WorldFile() {}

    /** Returns the map from pixel corners to positions, if the TIFF has a world file. */
    static Optional<AffineTransform> read(Path tif) throws IOException {
        for (String extension : List.of("tfw", "tifw", "tiffw", "wld")) {
            Optional<Path> file = InputFiles.sidecar(tif, extension);
            if (file.isPresent()) {
                double[] terms = Pattern.compile("\\s+")
                        .splitAsStream(InputFiles.text(file.get()))
                        .mapToDouble(term -> Numbers.parse(term.replace(',', '.')))
                        .toArray();
                if (terms.length != 6 || !Arrays.stream(terms).allMatch(Double::isFinite)) {
                    throw InputFiles.damaged(InputFiles.name(file.get()), "it does not hold six numbers");
                }
                AffineTransform placement = new AffineTransform(terms);
                placement.translate(-0.5, -0.5);
                return Optional.of(placement);
            }
        }
        return Optional.empty();
    }

    static void write(Path tif, RasterGrid grid) throws IOException {
        double x = grid.west() + grid.pixelWidth() / 2;
        double y = grid.north() - grid.pixelHeight() / 2;
        Files.writeString(
                InputFiles.withExtension(tif, "tfw"),
                DoubleStream.of(grid.pixelWidth(), 0, 0, -grid.pixelHeight(), x, y)
                        .mapToObj(Numbers::format)
                        .collect(Collectors.joining("\n", "", "\n")));
    }
}
