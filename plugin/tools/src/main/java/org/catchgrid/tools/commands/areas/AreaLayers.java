package org.catchgrid.tools.commands.areas;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.Projection;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.gis.style.StyleFiles;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.results.output.FileStems;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.locationtech.jts.geom.Geometry;

/** The areas with their figures, as styled shapefiles. A shapefile's field names have at most ten characters. */
record AreaLayers(AreaTables tables, PublishableFit fit, Notes notes) {
    /**
     * A shapefile has at most 255 fields, and each time step takes two, so only this many of the latest steps are
     * written.
     */
    private static final int MOST_STEPS = 120;

    private static final double LONGEST_EDGE_DEGREES = 0.05;

    /** Takes whether the layer of CPUE is to be shown at first. */
    List<Outcome.Layer> write(Path folder, boolean visible) throws IOException {
        AxisLabels labels = new AxisLabels(fit.study());
        Table named = Table.ofFeatures("areas", tables.all().size())
                .plus(
                        "area",
                        TextColumn.of(
                                tables.all().size(),
                                a -> tables.all().get(a).area().name()))
                .plus("km2", numbers(figures -> figures.area().km2()))
                .plus("covered", numbers(figures -> figures.area().covered()));
        VectorLayer shapes = placed(named);
        List<Outcome.Layer> layers = new ArrayList<>();
        Table cpue = byTime(named);
        layers.add(write(
                folder,
                new VectorLayer(cpue, shapes.geometries(), shapes.crs()),
                layer(
                        labels.quantity() + " by area " + tables.latest() + " (" + labels.unit() + ")",
                        "areas",
                        "cpue",
                        Scale.sequential(Scheme.CPUE, cpue.numbers("cpue")),
                        shapes,
                        visible)));
        for (String periods : tables.periods().stream().toList()) {
            layers.add(write(
                    folder,
                    new VectorLayer(change(named), shapes.geometries(), shapes.crs()),
                    layer(
                            "Chance of a decline by area (" + periods + ")",
                            "change",
                            "p_decline",
                            Scale.ofChance(),
                            shapes,
                            false)));
        }
        return layers;
    }

    private Table byTime(Table named) {
        Table table = named.plus(
                        "cpue", numbers(figures -> tables.latest(figures).cpue().estimate()))
                .plus("lower", numbers(figures -> tables.latest(figures).cpue().lower()))
                .plus("upper", numbers(figures -> tables.latest(figures).cpue().upper()))
                .plus("share", numbers(figures -> tables.latest(figures).share().estimate()))
                .plus("withheld", numbers(figures -> tables.latest(figures).withheld() ? 1 : 0));
        List<String> stems = FileStems.of(tables.times().labels());
        for (int step = Math.max(0, stems.size() - MOST_STEPS); step < stems.size(); step++) {
            int time = step;
            String stem =
                    stems.get(time).replaceAll("[.-]", "_") + (tables.times().isObserved(time) ? "" : "f");
            table = table.with(
                            "c_" + stem,
                            numbers(figures -> figures.steps().get(time).cpue().estimate()))
                    .with(
                            "s_" + stem,
                            numbers(figures -> figures.steps().get(time).share().estimate()));
        }
        return table;
    }

    private Table change(Table named) {
        return named.plus("before", numbers(figures -> figures.trend().before()))
                .plus("after", numbers(figures -> figures.trend().after()))
                .plus("change", numbers(figures -> figures.trend().change().estimate()))
                .plus("lower", numbers(figures -> figures.trend().change().lower()))
                .plus("upper", numbers(figures -> figures.trend().change().upper()))
                .plus("p_decline", numbers(figures -> figures.trend().decline()))
                .plus("withheld", numbers(figures -> figures.trend().withheld() ? 1 : 0));
    }

    private Column numbers(ToDoubleFunction<AreaFigures> value) {
        return new NumberColumn(tables.all().stream()
                .mapToDouble(value)
                .map(number -> Numbers.round(number, 6))
                .toArray());
    }

    /** Puts the shapes in the results' coordinates, or else in degrees if they reach beyond that projection. */
    private VectorLayer placed(Table table) {
        MapFrame frame = fit.frame();
        List<Geometry> shapes = tables.all().stream()
                .map(figures -> figures.area().region().shape())
                .toList();
        Projection projection = Crs.wgs84().to(frame.crs());
        try {
            return new VectorLayer(
                    table,
                    shapes.stream()
                            .map(shape -> frame.crs().geographic()
                                    ? new LonLatPlane(frame.meridian())
                                            .place(projection.apply(shape), (from, to) -> false)
                                    : projection.apply(LonLatPlane.densified(shape, LONGEST_EDGE_DEGREES)))
                            .toList(),
                    frame.crs());
        } catch (InputException beyond) {
            notes.remark("The areas reach beyond " + frame.crs().name()
                    + ", so their layers are in longitude and latitude.");
            return new VectorLayer(table, shapes, Crs.wgs84());
        }
    }

    private Outcome.Layer layer(
            String title, String stem, String field, Scale scale, VectorLayer shapes, boolean visible) {
        return new Outcome.Layer(
                tables.category().title(title),
                Control.Shape.POLYGONS,
                Path.of(tables.category().file(stem) + ".shp"),
                field,
                scale,
                Objects.requireNonNull(shapes.crs()).epsg().orElse(0),
                visible);
    }

    private static Outcome.Layer write(Path folder, VectorLayer features, Outcome.Layer layer) throws IOException {
        ShapefileWriter.write(folder.resolve(layer.file()), features);
        StyleFiles.writeForVector(folder.resolve(layer.file()), layer.name(), layer.field(), true, layer.scale());
        return layer;
    }
}
