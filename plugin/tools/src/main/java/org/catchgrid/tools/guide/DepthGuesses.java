package org.catchgrid.tools.guide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.records.Sites;

/** Guesses the depth raster and the records' column of depths, and checks the one against the other. */
final class DepthGuesses {
    /** Depths agree if most are within this factor of each other. Fathoms and feet are outside it. */
    private static final double AGREEING = 1.4;

    /** A project may hold many rasters, and each has to be opened. */
    private static final int MOST_TRIED = 12;

    /** A record with no depth is dropped, so a column with more gaps than this is worse than the raster. */
    private static final double MOST_BLANK = 0.02;

    private final RawRecords logbook;
    private final OpenLayers project;
    private final Optional<Sites> probes;

    DepthGuesses(RawRecords logbook, OpenLayers project, Draft draft) {
        this.logbook = logbook;
        this.project = project;
        probes = logbook.probes(draft);
    }

    Draft fill(Draft chosen) {
        if (chosen.entries(RecordKeys.HABITAT).keySet().stream()
                .map(Names::fold)
                .anyMatch(HabitatSource.DEPTH::equals)) {
            return chosen;
        }
        Optional<ColumnSummary> column = logbook.field(chosen, DialogKeys.DEPTH_COLUMN)
                .or(() -> ColumnRole.DEPTH.best(logbook.fields().filter(ColumnSummary::numeric), ColumnSummary::name));
        Draft draft = chosen.guess(DialogKeys.DEPTH_RASTER, () -> raster(column));
        return draft.guessText(
                DialogKeys.DEPTH_COLUMN,
                draft.find(DialogKeys.DEPTH_RASTER)
                        .flatMap(raster -> column.filter(field -> field.blank() <= MOST_BLANK)
                                .filter(field -> ratio(field, raster)
                                        .filter(DepthGuesses::far)
                                        .isEmpty()))
                        .map(ColumnSummary::name));
    }

    /** A raster that is named as bathymetry must lie under the records. Any other must match their depths. */
    private Optional<Value> raster(Optional<ColumnSummary> column) {
        return project.own(Control.Shape.RASTER).stream()
                .sorted(Comparator.comparing(layer -> !ColumnRole.BATHYMETRY.fits(layer.name())))
                .limit(MOST_TRIED)
                .filter(layer -> ColumnRole.BATHYMETRY.fits(layer.name())
                        ? probes.isEmpty()
                                || Arrays.stream(sample(layer.reference())).anyMatch(Double::isFinite)
                        : column.flatMap(field -> ratio(field, layer.reference()))
                                .filter(r -> !far(r))
                                .isPresent())
                .findFirst()
                .map(OpenLayer::reference);
    }

    /** Warns of depths that the raster does not bear out, or that go unused. */
    Optional<Remark> doubt(Draft draft) {
        Optional<ColumnSummary> column = logbook.field(draft, DialogKeys.DEPTH_COLUMN);
        if (column.isPresent() && draft.find(DialogKeys.DEPTH_RASTER).isEmpty()) {
            return Optional.of(Remark.warning(DialogKeys.DEPTH_COLUMN, "This is used only with a depth raster."));
        }
        return column.flatMap(field -> draft.find(DialogKeys.DEPTH_RASTER).flatMap(raster -> ratio(field, raster)))
                .filter(DepthGuesses::far)
                .map(ratio -> Remark.warning(
                        DialogKeys.DEPTH_COLUMN,
                        "These depths are about " + Numbers.format(ratio, 2)
                                + " times the raster's. If their unit differs, clear this."));
    }

    private static boolean far(double ratio) {
        return Math.abs(Math.log(ratio)) > Math.log(AGREEING);
    }

    /** Returns the median of the records' depths over the raster's. */
    private Optional<Double> ratio(ColumnSummary column, Value raster) {
        double[] own = logbook.atProbes(column);
        double[] mapped = sample(raster);
        double[] ratios = IntStream.range(0, mapped.length)
                .mapToDouble(i -> Math.abs(own[i] / mapped[i]))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        return ratios.length == 0 ? Optional.empty() : Optional.of(ratios[ratios.length / 2]);
    }

    /** Gives no values if the raster cannot be read. The dry run reports why. */
    private double[] sample(Value raster) {
        if (probes.isEmpty()) {
            return new double[0];
        }
        try (RasterFile file = RasterFile.open(Kind.path(project.resolve(raster)))) {
            Sites there = probes.get()
                    .in(Objects.requireNonNullElse(file.crs(), probes.get().crs()));
            return file.sample(there.x(), there.y(), Interpolation.NEAREST);
        } catch (InputException e) {
            return new double[0];
        }
    }
}
