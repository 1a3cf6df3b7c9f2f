package org.catchgrid.tools.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Outcome;
import org.catchgrid.tools.output.GroundRaster;
import org.catchgrid.tools.raster.GeoTiffOutput;
import org.catchgrid.tools.style.Scale;
import org.catchgrid.tools.style.Scheme;
import org.catchgrid.tools.style.StyleFiles;

/** Writes the three rasters of each time step, with their styles. Each kind has one scale across all times. */
record FitRasters(List<String> times, List<Surface> surfaces, GroundRaster raster, int epsg, Progress progress) {
    /** Scales are set from at most about this many values. */
    private static final int SCALE_SAMPLE = 200_000;

    /** Returns the layers, latest CPUE first. */
    List<Outcome.Layer> write(Path folder, LevelScale scale, String quantity, String unit) throws IOException {
        Files.createDirectory(folder.resolve("rasters"));
        boolean log = scale instanceof LevelScale.Log;
        List<Outcome.Layer> layers = new ArrayList<>();
        layers.addAll(write(
                folder,
                "cpue",
                quantity + " %s" + (unit.isEmpty() ? "" : " (" + unit.replace("%", "%%") + ")"),
                Surface::cpue,
                values -> Scale.sequential(Scheme.CPUE, values)));
        layers.addAll(write(
                folder,
                "effect",
                log ? "Effect %s (multiplier)" : "Effect %s",
                Surface::effect,
                log ? Scale::aboutOne : Scale::aboutZero));
        layers.addAll(write(
                folder,
                "variance",
                log ? "Variance %s (of the log)" : "Variance %s",
                Surface::variance,
                values -> Scale.sequential(Scheme.VARIANCE, values)));
        return layers;
    }

    private List<Outcome.Layer> write(
            Path folder,
            String kind,
            String title,
            Function<Surface, double[]> values,
            Function<double[], Scale> scaling)
            throws IOException {
        Scale scale = scaling.apply(sample(surfaces.stream().map(values).toList()));
        List<String> stems = stems();
        List<Outcome.Layer> layers = new ArrayList<>();
        for (int t = times.size() - 1; t >= 0; t--) {
            progress.check();
            Path file = Path.of("rasters", kind + "_" + stems.get(t) + ".tif");
            String name = String.format(Locale.ROOT, title, times.get(t));
            GeoTiffOutput.write(folder.resolve(file), raster.grid(), raster.draw(values.apply(surfaces.get(t))));
            StyleFiles.writeForRaster(folder.resolve(file), name, scale);
            layers.add(new Outcome.Layer(
                    name, Control.Shape.RASTER, file, "", scale, epsg, kind.equals("cpue") && layers.isEmpty()));
        }
        return layers;
    }

    /** Thins the values but keeps each time's least, which the first class must reach. */
    private static double[] sample(List<double[]> byTime) {
        int stride = (int) (1 + (long) byTime.size() * byTime.get(0).length / SCALE_SAMPLE);
        return byTime.stream()
                .flatMapToDouble(values -> DoubleStream.concat(
                        Arrays.stream(values).min().stream(),
                        IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                                .mapToDouble(i -> values[i])))
                .toArray();
    }

    /** Spells the times so that they can be in file names on any system, as {@code 2004-05} for {@code 2004/05}. */
    private List<String> stems() {
        Set<String> taken = new HashSet<>();
        List<String> stems = new ArrayList<>();
        for (String time : times) {
            String stem = time.replaceAll("[^A-Za-z0-9._-]", "-");
            while (!taken.add(stem.toLowerCase(Locale.ROOT))) {
                stem += "_";
            }
            stems.add(stem);
        }
        return stems;
    }
}
