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
        Path file = Path.of("rasters", stem + ".tif");
        Files.createDirectories(results.resolve("rasters"));
        GeoTiffOutput.write(results.resolve(file), raster.grid(), raster.draw(values));
        StyleFiles.writeForRaster(results.resolve(file), title, scale);
        return new Outcome.Layer(title, Control.Shape.RASTER, file, "", scale, epsg, visible);
    }
}
