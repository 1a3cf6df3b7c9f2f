package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * A named area from a user's layer. Regions may overlap.
 *
 * @param shape valid polygons on a {@link LonLatPlane}
 */
public record Region(String name, Geometry shape) {
    /**
     * Reads a layer's regions, in the order of their names. Features that share a name are one region.
     *
     * @param field the column of names; with none, each feature goes by its number
     * @throws InputException if the layer holds no polygons, or one has no name
     */
    public static List<Region> read(LayerSource source, Optional<String> field, LonLatPlane globe, Notes notes) {
        ShapeLayer layer = ShapeLayer.open(source, 2, notes);
        Table table = layer.table();

        Function<Geometry, Geometry> placer = layer.onto(globe, notes);
        Map<String, List<Geometry>> named = new TreeMap<>(Levels.ORDER);
        for (int row = 0; row < table.size(); row++) {
            Geometry given = layer.shapes().get(row);
            Geometry shape = InputException.within(table.place(row), () -> placer.apply(given));
            String name = nameOf(table, field, row);
            if (shape.isEmpty()) {
                notes.remark("Features of " + table.source() + " that have no area were left out.");
            } else if (name.isEmpty()) {
                throw new InputException(table.place(row) + " has no " + field.orElseThrow()
                        + ". Name it, delete it, or choose another column.");
            } else {
                named.computeIfAbsent(name, any -> new ArrayList<>()).add(shape);
            }
        }
        if (named.isEmpty()) {
            throw new InputException(table.source() + " has no polygon with any area. Choose another layer.");
        }
        if (named.values().stream().anyMatch(shapes -> shapes.size() > 1)) {
            notes.remark("Features of " + table.source() + " that share a name were joined into one area.");
        }
        return named.entrySet().stream()
                .map(entry -> new Region(entry.getKey(), LonLatPlane.union(entry.getValue())))
                .toList();
    }

    /** Returns the name of the region that a feature belongs to. */
    public static String nameOf(Table table, Optional<String> field, int row) {
        return field.map(name -> table.column(name).text(row).strip()).orElse(Integer.toString(table.rowNumber(row)));
    }

    /** Returns those of some places on its plane that lie in it. */
    public BitSet holding(Sites degrees) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(shape);
        Envelope box = shape.getEnvelopeInternal();
        BitSet inside = new BitSet();
        for (int i = 0; i < degrees.size(); i++) {
            Coordinate place = new Coordinate(degrees.x()[i], degrees.y()[i]);
            inside.set(i, box.covers(place) && locator.locate(place) != Location.EXTERIOR);
        }
        return inside;
    }
}
