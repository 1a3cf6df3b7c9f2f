package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.GridSource;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The strata within which a survey's tows were drawn.
 *
 * @param km2 each stratum's area
 * @param tows the survey's records; with several layers, those of one
 * @param ofTow each one's stratum; -1 if it has none
 */
public record SamplingStrata(List<String> names, double[] km2, int[] tows, int[] ofTow) {
    /** Polygons may overlap by this share of their area, which is taken for slivers. */
    private static final double SLIVERS = 0.005;

    /**
     * Finds a study's strata; empty if it has none, or if they cannot be used and a warning says why.
     *
     * @throws InputException if a layer or a column cannot be used
     */
    public static Optional<SamplingStrata> of(Study study, Notes notes) {
        Arguments analysis = study.analysis();
        Optional<String> onGrid = analysis.find(DomainKeys.POINTS).flatMap(GridSource::stratum);
        Optional<String> onRecords = recordColumn(analysis);
        if (analysis.find(DomainKeys.SURVEY_STRATA).isPresent()) {
            if (onGrid.isPresent()) {
                throw analysis.fault(
                        DomainKeys.SURVEY_STRATA,
                        UserMessage.of("The strata are also given in ")
                                .key(DomainKeys.POINTS)
                                .text(". Keep one of the two."));
            }
            return Optional.of(analysis.using(DomainKeys.SURVEY_STRATA, () -> ofPolygons(study, onRecords, notes)));
        }
        if (analysis.find(DomainKeys.STRATUM).isPresent()) {
            throw analysis.fault(
                    DomainKeys.STRATUM,
                    UserMessage.of("This is a column of the polygons in ")
                            .key(DomainKeys.SURVEY_STRATA)
                            .text(". Give those, or name a grid's column with stratum in ")
                            .key(DomainKeys.POINTS)
                            .text("."));
        }
        Optional<String> column =
                onGrid.or(() -> onRecords.filter(study.domain().ground().habitat()::has));
        if (column.isEmpty() && onRecords.isPresent()) {
            notes.warn(
                    Notes.Grade.MINOR,
                    UserMessage.of("There is no design-based index, since the areas of the strata are"
                                    + " not known. Give their polygons in ")
                            .key(DomainKeys.SURVEY_STRATA)
                            .text(", or name the grid's column with stratum in ")
                            .key(DomainKeys.POINTS)
                            .text("."));
        }
        return column.map(name -> analysis.using(DomainKeys.POINTS, () -> ofGrid(study, name, notes)));
    }

    /** Returns the name of the column of strata in the first layer of records that has one. */
    private static Optional<String> recordColumn(Arguments analysis) {
        return analysis.find(RecordKeys.STRATUM)
                .or(() -> analysis.find(RecordKeys.SOURCES).orElse(Map.of()).values().stream()
                        .flatMap(layer -> Stream.ofNullable(layer.own().get(RecordKeys.STRATUM)))
                        .map(Value::text)
                        .findFirst());
    }

    /**
     * Layers differ in catchability, so only one is used: that of the first record with a stratum, or else the first.
     */
    private static int[] tows(Study study, Notes notes) {
        Table records = study.records().covariates();
        if (study.analysis().find(RecordKeys.SOURCES).orElse(Map.of()).isEmpty()) {
            return IntStream.range(0, records.size()).toArray();
        }
        Column layers = records.column(FurtherSource.COLUMN);
        String layer = layers.text(
                records.has(Records.STRATUM)
                        ? IntStream.range(0, records.size())
                                .dropWhile(records.column(Records.STRATUM)::isBlank)
                                .findFirst()
                                .orElse(0)
                        : 0);
        notes.remark("The design-based index is of the layer '" + layer + "' alone.");
        return IntStream.range(0, records.size())
                .filter(row -> layers.text(row).equals(layer))
                .toArray();
    }

    private static SamplingStrata ofGrid(Study study, String name, Notes notes) {
        PredictionGrid ground = study.domain().ground();
        Column column = ground.habitat().column(name).asText().map(SamplingStrata::spelt);
        Levels levels = Levels.of(column);
        int[] ofPoint = levels.codes(column);
        double[] km2 = new double[levels.size()];
        IntStream.range(0, ofPoint.length)
                .filter(point -> ofPoint[point] >= 0)
                .forEach(point -> km2[ofPoint[point]] += ground.km2()[point]);
        int[] tows = tows(study, notes);
        return new SamplingStrata(
                levels.labels(),
                km2,
                tows,
                stated(study, tows, levels.labels())
                        .orElseGet(() -> Arrays.stream(GridLocator.holding(
                                        ground, study.records().sites().select(tows)))
                                .map(point -> point < 0 ? -1 : ofPoint[point])
                                .toArray()));
    }

    /** A stratum's area is that of its polygons, within the study area and less the land. */
    private static SamplingStrata ofPolygons(Study study, Optional<String> onRecords, Notes notes) {
        Arguments analysis = study.analysis();
        LayerSource source = analysis.get(DomainKeys.SURVEY_STRATA);
        Optional<String> field = analysis.find(DomainKeys.STRATUM)
                .or(() -> onRecords.filter(name -> source.open(notes).table().has(name)));
        LonLatPlane globe = LonLatPlane.around(study.domain().ground().sites());
        List<Region> regions = Region.read(source, field, globe, notes);
        List<Geometry> shapes = regions.stream().map(Region::shape).toList();
        if (shapes.stream().mapToDouble(Geometry::getArea).sum()
                > (1 + SLIVERS) * LonLatPlane.union(shapes).getArea()) {
            throw new InputException(
                    "The strata overlap, so some ground would count twice. Use polygons that do not overlap.");
        }
        Optional<Geometry> area = analysis.find(DomainKeys.AREA)
                .map(given -> LonLatPlane.union(Region.read(given, Optional.empty(), globe, notes).stream()
                        .map(Region::shape)
                        .toList()));
        double[] km2 = Coast.of(study, notes)
                .seaKm2(shapes.stream()
                        .map(shape -> area.map(within -> PolygonIndex.polygonal(
                                        OverlayNGRobust.overlay(shape, within, OverlayNG.INTERSECTION)))
                                .orElse(shape))
                        .toList());
        List<String> names = regions.stream().map(Region::name).toList();
        int[] tows = tows(study, notes);
        return new SamplingStrata(
                names,
                km2,
                tows,
                field.flatMap(named -> stated(study, tows, names)).orElseGet(() -> {
                    PolygonIndex index = new PolygonIndex(shapes);
                    Sites places = globe.place(study.records().sites().select(tows));
                    return IntStream.range(0, tows.length)
                            .map(tow -> index.locate(places.x()[tow], places.y()[tow], 0))
                            .toArray();
                }));
    }

    /** Returns the strata that the records state, which were those of the design even where a tow strayed. */
    private static Optional<int[]> stated(Study study, int[] tows, List<String> names) {
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, names.size())
                .forEach(stratum -> positions.put(Names.fold(spelt(names.get(stratum))), stratum));
        return Optional.of(study.records().covariates())
                .filter(records -> records.has(Records.STRATUM))
                .map(records -> records.column(Records.STRATUM)
                        .select(tows)
                        .asText()
                        .numbered(label -> positions.getOrDefault(Names.fold(spelt(label)), -1)));
    }

    /** One file may have 01150 as text where another has the number 1150. */
    private static String spelt(String label) {
        return label.strip().replaceFirst("^0+(?=\\d+$)", "");
    }
}
