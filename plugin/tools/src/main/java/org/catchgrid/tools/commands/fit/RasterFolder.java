package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.StyleFiles;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;

/** The folder of a fit's rasters. Each is written with its styles. */
record RasterFolder(Path results, GridRaster raster, int epsg, Progress progress) {
    /** Writes values at the prediction points, and returns their layer. */
    Outcome.Layer write(String stem, String title, double[] values, Scale scale, boolean visible) throws IOException {
        progress.check();
        Files.createDirectories(results.resolve("rasters"));
        GeoTiffOutput.write(results.resolve(file(stem)), raster.grid(), raster.draw(values));
        return styled(file(stem), title, scale, visible);
    }

    /** Writes a raster that has the same values and scale as one that is written. Its layer is not visible. */
    Outcome.Layer copy(Outcome.Layer same, String stem, String title) throws IOException {
        progress.check();
        GeoTiffOutput.copy(results.resolve(same.file()), results.resolve(file(stem)), raster.grid());
        return styled(file(stem), title, same.scale(), false);
    }

    private static Path file(String stem) {
        return Path.of("rasters", stem + ".tif");
    }

    private Outcome.Layer styled(Path file, String title, Scale scale, boolean visible) throws IOException {
        StyleFiles.writeForRaster(results.resolve(file), title, scale);
        return new Outcome.Layer(title, Control.Shape.RASTER, file, "", scale, epsg, visible);
    }
}
