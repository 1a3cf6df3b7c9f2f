package org.catchgrid.tools.present.explore;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.TimeSteps;

/** Works out CPUE through time in one pixel of a fit's rasters, from the fit's joint draws. One thread owns it. */
public final class PlaceHistory {
    private final List<SavedFit> fits;
    private final GridRaster raster;

    /**
     * Reads the saved fit in a folder. In that of several categories it reads them all, and gives their sum.
     *
     * @throws InputException if it cannot be read
     */
    public PlaceHistory(Path folder) {
        List<CategoryFolders.Entry> categories = CategoryFolders.read(folder);
        fits = (categories.isEmpty() ? Stream.of(folder) : categories.stream().map(CategoryFolders.Entry::folder))
                .map(SavedFit::read)
                .toList();
        Study study = fits.get(0).model().study();
        raster = new GridRaster(study.domain().ground(), MapFrame.of(study), new Notes());
    }

    /** Returns the CPUE through time at a place given in the rasters' coordinates; empty if it is off the ground. */
    public Optional<Timeline> at(double x, double y, Progress progress) {
        int[] points = raster.pointsAt(x, y);
        if (points.length == 0) {
            return Optional.empty();
        }
        Study study = fits.get(0).model().study();
        double[] km2 = study.domain().ground().select(points).km2();
        TimeSteps times = study.records().times();
        IntervalLevel level = IntervalLevel.of(study.analysis());
        List<Index.Value> values = IntStream.range(0, times.size())
                .mapToObj(time -> Index.Value.of(
                        fits.stream()
                                .map(saved -> draws(saved, time, points, km2, progress))
                                .reduce((a, b) -> Vectors.plus(a, 1, b))
                                .orElseThrow(),
                        level))
                .toList();
        return Optional.of(new Timeline(
                times.labels(),
                times.statuses(),
                values.stream().mapToDouble(Index.Value::estimate).toArray(),
                values.stream().mapToDouble(Index.Value::lower).toArray(),
                values.stream().mapToDouble(Index.Value::upper).toArray(),
                new double[0],
                level));
    }

    private static double[] draws(SavedFit saved, int time, int[] points, double[] km2, Progress progress) {
        Statistic mean = Statistic.mean(saved.fit(), km2);
        new DrawEvaluator(saved.fit(), saved.model().designs().overPoints(new int[] {time}, points))
                .stream(progress, mean);
        return mean.draws();
    }
}
