package org.catchgrid.tools.guide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.declare.Control;

/** Guesses which layers of a project are which, from their names and their fields' names. */
final class LayerGuesses {
    /** Fields for two of time, catch and effort. */
    private static final int LIKELY = 4;

    private LayerGuesses() {}

    /** Returns the layer that looks most like records, or else the only layer of points. */
    static Optional<OpenLayer> records(OpenLayers project) {
        List<OpenLayer> points = project.own(Control.Shape.POINTS);
        return likelyRecords(project).or(() -> points.stream().findFirst().filter(only -> points.size() == 1));
    }

    static Optional<OpenLayer> likelyRecords(OpenLayers project) {
        return project.own(Control.Shape.POINTS, Control.Shape.LINES).stream()
                .filter(layer -> score(layer) >= LIKELY)
                .min(Comparator.comparingInt(layer -> -score(layer)));
    }

    private static int score(OpenLayer layer) {
        long meanings = Stream.of(ColumnRole.TIME, ColumnRole.CATCH, ColumnRole.EFFORT)
                .filter(meaning -> layer.fields().stream().anyMatch(meaning::fits))
                .count();
        return 2 * (int) meanings + (ColumnRole.RECORDS.fits(layer.name()) ? 1 : 0);
    }

    /** Only a name will do: closed areas hold no records either, and cutting them out would shrink the ground. */
    static Optional<OpenLayer> land(OpenLayers project) {
        return ColumnRole.LAND.best(project.own(Control.Shape.POLYGONS).stream(), OpenLayer::name);
    }

    /** Fills in the polygons of a survey's strata, and the column that names them. A ready-made grid has its own. */
    static Draft withStrata(Draft chosen, OpenLayers project) {
        Draft draft = chosen.guess(
                DomainKeys.SURVEY_STRATA,
                () -> ColumnRole.STRATUM
                        .best(project.own(Control.Shape.POLYGONS).stream(), OpenLayer::name)
                        .filter(layer -> chosen.find(DomainKeys.POINTS).isEmpty())
                        .map(OpenLayer::reference));
        return draft.guessText(
                DomainKeys.STRATUM,
                draft.find(DomainKeys.SURVEY_STRATA)
                        .flatMap(layer -> OpenLayer.find(layer, project.layers()))
                        .flatMap(layer -> ColumnRole.STRATUM.best(layer.fields().stream(), name -> name)));
    }

    /** Returns the polygons that look most like management areas. */
    static Optional<OpenLayer> areas(OpenLayers project) {
        List<OpenLayer> polygons = project.own(Control.Shape.POLYGONS).stream()
                .filter(layer -> !ColumnRole.LAND.fits(layer.name()))
                .toList();
        return ColumnRole.AREA
                .best(polygons.stream(), OpenLayer::name)
                .or(() -> polygons.stream()
                        .filter(layer -> layer.fields().stream().anyMatch(ColumnRole.LABEL::fits))
                        .findFirst());
    }
}
