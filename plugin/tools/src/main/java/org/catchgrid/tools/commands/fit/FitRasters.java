package org.catchgrid.tools.commands.fit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.present.report.FitResults;
import org.catchgrid.tools.present.report.MapKind;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.model.Extrapolation;
import org.catchgrid.tools.results.model.FieldPeriods;
import org.catchgrid.tools.results.output.FileStems;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.results.output.ParallelWrites;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.records.TimeSteps;

/** Writes a fit's rasters, with their styles. Each kind has one scale across all times. */
record FitRasters(FitResults findings, GridRaster raster, int epsg, Workers workers, Progress progress) {
    private static final int STEPS_A_RUN = 5;

    /** Returns the layers. The first is CPUE in the last whole time step, and is the only one that is visible. */
    List<Outcome.Layer> write(Path folder) throws IOException {
        RasterFolder rasters = new RasterFolder(folder, raster, epsg, progress);
        TimeSteps times = findings.steps();
        List<String> stems = FileStems.of(times);
        List<Surface> surfaces = findings.forecast().surfaces();
        List<Outcome.Layer> layers = new ArrayList<>();
        FieldPeriods fields = new FieldPeriods(findings.model());
        int shown = findings.study().records().lastWholeStep();
        for (MapKind kind : MapKind.values()) {
            Scale scale = kind.scale(surfaces, findings.fit().family().scale());
            // An effect often lasts for many steps. Each thread takes a run of steps, and so meets those in a row.
            int runs = (times.size() - 1) / STEPS_A_RUN + 1;
            ParallelWrites.each(workers, runs, run -> {
                        List<Outcome.Layer> written = new ArrayList<>();
                        double[] previous = {};
                        for (int back = run * STEPS_A_RUN;
                                back < Math.min(times.size(), (run + 1) * STEPS_A_RUN);
                                back++) {
                            int t = Math.floorMod(shown - back, times.size());
                            String stem = Kind.word(kind) + "_" + stems.get(t);
                            String title =
                                    title(kind, " " + (kind == MapKind.EFFECT ? period(fields, t) : times.marked(t)));
                            double[] values = kind.of(surfaces.get(t));
                            written.add(
                                    Arrays.equals(values, previous)
                                            ? rasters.copy(written.get(written.size() - 1), stem, title)
                                            : rasters.write(
                                                    stem, title, values, scale, kind == MapKind.CPUE && back == 0));
                            previous = values;
                        }
                        return written;
                    })
                    .forEach(layers::addAll);
        }
        if (findings.decline().isPresent()) {
            IndexPlan.Change change = findings.plan().change().orElseThrow();
            layers.add(rasters.write(
                    "decline",
                    "Chance of a decline (" + change.describe(times) + ")",
                    findings.decline().get(),
                    Scale.ofChance(),
                    false));
        }
        Extrapolation beyond = findings.model().designs().extrapolation();
        layers.add(rasters.write("extrapolation", "Extrapolation", beyond.classes(), beyond.scale(), false));
        return layers;
    }

    private String period(FieldPeriods fields, int step) {
        return fields.name(step).replace("all years", "in all years")
                + (fields.differsWithinPeriod(step)
                        ? ", as in " + findings.steps().marked(step)
                        : "");
    }

    /** Returns the name of each kind of raster with no time in it, by the word that starts its files' names. */
    Map<String, String> kinds() {
        return Arrays.stream(MapKind.values()).collect(Collectors.toMap(Kind::word, kind -> title(kind, "")));
    }

    private String title(MapKind kind, String time) {
        boolean log = findings.fit().family().scale() instanceof LevelScale.Log;
        AxisLabels labels = new AxisLabels(findings.study());
        return switch (kind) {
            case CPUE -> labels.quantity() + time + " (" + labels.unit() + ")";
            case EFFECT -> "Effect" + time + (log ? " (multiplier)" : "");
            case VARIANCE -> "Variance" + time + (log ? " (of the log)" : "");
        };
    }
}
