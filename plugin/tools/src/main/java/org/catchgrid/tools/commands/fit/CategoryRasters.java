package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.present.explore.MapCatalogue;
import org.catchgrid.tools.present.report.CategoryMapSeries;
import org.catchgrid.tools.results.output.FileStems;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.output.ParallelWrites;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.TimeSteps;

/** Writes the rasters of several categories together, and their catalogue. */
final class CategoryRasters {
    private CategoryRasters() {}

    /** Returns the layers. The first is the sum in the last whole time step, and is the only one that is visible. */
    static List<Outcome.Layer> write(
            RasterFolder rasters, List<CategoryMapSeries> all, Study study, MapFrame frame, Workers workers)
            throws IOException {
        TimeSteps times = study.records().times();
        List<String> stems = FileStems.of(times);
        int shown = study.records().lastWholeStep();
        List<Outcome.Layer> layers = new ArrayList<>();
        for (CategoryMapSeries series : all) {
            List<Integer> steps = series.maps().keySet().stream()
                    .sorted(Comparator.comparingInt(step -> Math.floorMod(shown - step, times.size())))
                    .toList();
            boolean first = layers.isEmpty();
            layers.addAll(ParallelWrites.each(
                    workers,
                    steps.size(),
                    i -> rasters.write(
                            series.word() + (series.timed() ? "_" + stems.get(steps.get(i)) : ""),
                            series.title() + (series.timed() ? " " + times.marked(steps.get(i)) : ""),
                            Objects.requireNonNull(series.maps().get(steps.get(i))),
                            series.scale(),
                            first && i == 0)));
        }
        MapCatalogue.write(
                rasters.results(),
                study,
                frame,
                layers,
                all.stream().collect(Collectors.toMap(CategoryMapSeries::word, CategoryMapSeries::title)));
        return layers;
    }
}
