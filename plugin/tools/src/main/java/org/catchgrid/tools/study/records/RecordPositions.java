package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.PointSource;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.ReportingSquare;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.jspecify.annotations.Nullable;

/** Where the records of one layer are. Their positions are read when they are first asked for. */
final class RecordPositions {
    private final Arguments analysis;
    private final VectorLayer layer;
    private final Scope scope;
    private final Notes notes;
    private @Nullable Sites sites;

    RecordPositions(Arguments analysis, VectorLayer layer, Scope scope, Notes notes) {
        this.analysis = analysis;
        this.layer = layer;
        this.scope = scope;
        this.notes = notes;
    }

    /** Returns where the records are: for records by square, at their squares' centres. */
    Sites sites() {
        Sites given = givenSites();
        return analysis.find(RecordKeys.SQUARE)
                .map(square -> centres(given, square))
                .orElse(given);
    }

    /** Moves positions to the centres of their squares. The file's x and y hold corners, so no axes are kept. */
    private Sites centres(Sites given, ReportingSquare square) {
        if (!given.crs().geographic()) {
            throw analysis.fault(
                    RecordKeys.SQUARE,
                    "Squares are in degrees, and the positions are in "
                            + given.crs().name() + ". Remove this, or give longitude and latitude.");
        }
        return new Sites(
                given.crs(),
                Arrays.stream(given.x()).map(square::centreLongitude).toArray(),
                Arrays.stream(given.y()).map(square::centreLatitude).toArray(),
                Optional.empty());
    }

    /** Returns the positions as the source gives them: for a tow with two ends or a line, its midpoint. */
    Sites givenSites() {
        if (sites == null) {
            boolean lines = TowMidpoints.areLines(layer);
            Sites starts = analysis.using(
                    RecordKeys.SOURCE,
                    () -> read(lines ? TowMidpoints.starts(layer) : layer, RecordKeys.X, RecordKeys.Y));
            sites = lines
                    ? withoutStrays(alongLines(starts))
                    : analysis.find(PrepareKeys.X_END).isPresent()
                            ? betweenEnds(withoutStrays(starts))
                            : withoutStrays(starts);
        }
        return sites;
    }

    private Sites read(VectorLayer from, Parameter<String> x, Parameter<String> y) {
        PointSource source = new PointSource(
                RecordReader.source(analysis), analysis.find(x), analysis.find(y), analysis.find(RecordKeys.XY_UNIT));
        return SiteReader.read(from, scope, source, Optional.empty(), notes);
    }

    private Sites withoutStrays(Sites given) {
        return StrayPositions.blanked(given, layer.table(), "their records are dropped", notes);
    }

    private Sites alongLines(Sites starts) {
        if (analysis.find(PrepareKeys.X_END).isPresent()) {
            throw analysis.fault(
                    PrepareKeys.X_END,
                    UserMessage.of("The records are lines, which have their own ends. Remove ")
                            .key(PrepareKeys.X_END)
                            .text(" and ")
                            .key(PrepareKeys.Y_END)
                            .text("."));
        }
        notes.remark(layer.table().source() + " holds lines, so each record stands half way along its own.");
        return TowMidpoints.along(starts, layer.geometries());
    }

    private Sites betweenEnds(Sites starts) {
        VectorLayer plain = new VectorLayer(layer.table(), List.of(), starts.crs());
        Sites ends = analysis.using(PrepareKeys.X_END, () -> read(plain, PrepareKeys.X_END, PrepareKeys.Y_END));
        return TowMidpoints.between(
                starts,
                StrayPositions.blanked(ends, layer.table(), "those tows stand at their starts", notes),
                layer.table(),
                notes);
    }
}
