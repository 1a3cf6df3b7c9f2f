package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.NearestPoints;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.StampedFigure;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.search.RoughEstimate;
import org.catchgrid.tools.study.declare.Provisional;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;

/**
 * The provisional index and map of a fit, or of its main categories.
 *
 * @param studies by category; a fit of one species has one, whose name is empty
 */
record ProvisionalFigure(Map<String, Study> studies, MapFrame frame, Coast coast) {
    /** So many maps fill the figure, with the chart. */
    private static final int MOST_CATEGORIES = 3;

    private static final int PIXELS_ACROSS = 200;
    private static final int STEPS_A_LINE = 6;

    /** Makes the rough estimates, and sets them out. */
    Provisional make(Progress progress) throws IOException {
        List<String> shown = studies.keySet().stream()
                .sorted(Comparator.comparingDouble((String name) -> -totalCatch(name))
                        .thenComparing(name -> name))
                .limit(MOST_CATEGORIES)
                .toList();
        Study whole = study(shown.get(0));
        PredictionGrid ground = whole.domain().ground();
        // In the ground's own coordinates nothing has to be reprojected.
        GridRaster raster = new GridRaster(ground, new MapFrame(ground.pixels().crs(), frame.meridian()), new Notes());
        String which = shown.size() < studies.size()
                ? " These are the " + shown.size() + " of " + studies.size() + " categories with the most catch."
                : "";
        List<String> lines = new ArrayList<>(
                List.of("PROVISIONAL index (mean = 1), from a rough model. It is not the result." + which));
        List<Series> indices = new ArrayList<>();
        List<Panel> panels = new ArrayList<>();
        TimeAxis time = new AxisLabels(whole.withSteps(List.of())).time();
        for (String name : shown) {
            RoughEstimate estimate = new RoughEstimate(study(name), progress);
            List<String> steps = estimate.study().records().times().labels();
            double[] index = estimate.relativeIndex();
            lines.addAll(lines(name, steps, index));
            List<String> axis = whole.records().times().observedOnly().labels();
            indices.add(new Series(
                    name,
                    Series.Mark.LINE,
                    time.positions(),
                    axis.stream()
                            .mapToInt(steps::indexOf)
                            .mapToDouble(t -> t < 0 ? Double.NaN : index[t])
                            .toArray()));
            panels.add(map(name, estimate, ground.sites(), raster));
        }
        panels.add(0, new Panel.Plot("Index", time.axis(), Axis.fromZero("Relative index (mean = 1)"), indices));
        Figure figure = new Figure(
                "provisional",
                "PROVISIONAL: a first look while the fit goes on. Do not quote it.",
                "From a rough model, with no intervals and no masking of confidential ground." + which,
                panels);
        progress.check();
        return new Provisional(lines, StampedFigure.png(figure, "PROVISIONAL"));
    }

    private Study study(String name) {
        return Objects.requireNonNull(studies.get(name));
    }

    private double totalCatch(String name) {
        return Vectors.sum(study(name).indexCatches().amount());
    }

    private static List<String> lines(String name, List<String> steps, double[] index) {
        List<String> lines = new ArrayList<>(name.isEmpty() ? List.of() : List.of(name));
        for (int from = 0; from < index.length; from += STEPS_A_LINE) {
            lines.add(IntStream.range(from, Math.min(index.length, from + STEPS_A_LINE))
                    .mapToObj(t -> String.format(Locale.ROOT, "  %s: %4.2f", steps.get(t), index[t]))
                    .collect(Collectors.joining()));
        }
        return lines;
    }

    /** Maps the last whole time step. Each pixel of the ground takes the value of the nearest point of the sample. */
    private Panel map(String name, RoughEstimate estimate, Sites ground, GridRaster raster) {
        Records records = estimate.study().records();
        int last =
                Arrays.stream(records.wholeSteps()).max().orElse(records.times().lastObserved());
        double[] cpue = estimate.cpue(last);
        NearestPoints sample = tree(estimate.study().domain().ground().sites());
        RasterGrid grid = coarse(raster.grid());
        float[] pixels = new float[grid.columns() * grid.rows()];
        for (int i = 0; i < pixels.length; i++) {
            int[] points = raster.pointsAt(
                    grid.west() + (i % grid.columns() + 0.5) * grid.pixelWidth(),
                    grid.north() - (Math.floorDiv(i, grid.columns()) + 0.5) * grid.pixelHeight());
            pixels[i] = points.length == 0 ? Float.NaN : (float) cpue[sample.nearest(place(ground, points[0]), 1)[0]];
        }
        return new Panel.Raster(
                (name + " " + records.times().labels().get(last)).strip(),
                grid,
                pixels,
                Scale.sequential(Scheme.CPUE, cpue),
                (name + " " + new AxisLabels(estimate.study()).cpue()).strip(),
                coast.around(grid.extent(), grid.crs()));
    }

    private static RasterGrid coarse(RasterGrid fine) {
        int step = Math.floorDiv(Math.max(fine.columns(), fine.rows()) - 1, PIXELS_ACROSS) + 1;
        return new RasterGrid(
                fine.crs(),
                fine.west(),
                fine.north(),
                step * fine.pixelWidth(),
                step * fine.pixelHeight(),
                (fine.columns() + step - 1) / step,
                (fine.rows() + step - 1) / step);
    }

    private static NearestPoints tree(Sites sites) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, sites.size()).boxed().toList());
        NearestPoints tree = new NearestPoints(
                order.stream().map(point -> place(sites, point)).toList());
        Collections.shuffle(order, new Random(0));
        order.forEach(tree::add);
        return tree;
    }

    private static double[] place(Sites sites, int point) {
        return new double[] {sites.x()[point], sites.y()[point], 0};
    }
}
