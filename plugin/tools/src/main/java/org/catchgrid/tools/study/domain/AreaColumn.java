package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.AreaUnit;
import org.catchgrid.tools.study.analysis.GridSource;

/**
 * A grid's column of areas, checked against the room that its points or polygons have. A cell may be partly land, so it
 * is the larger areas that should match.
 *
 * @param fill the upper decile of the values over the km² of their whole cells; NaN if those are unknown
 */
record AreaColumn(Table table, String name, double[] values, double fill) {
    /** Areas on a sphere, on the ellipsoid and on a map differ by less than this share. */
    private static final double MATCH = 0.05;

    private static final double OVERLAPPING = 1.25;
    private static final double SPARSE = 0.5;

    /**
     * Takes a column.
     *
     * @param cellKm2 the area of each row's whole cell, or NaN where it is unknown
     */
    static AreaColumn of(Table table, String name, double[] values, double[] cellKm2) {
        double[] shares = IntStream.range(0, values.length)
                .mapToDouble(row -> values[row] / cellKm2[row])
                .filter(share -> share > 0 && Double.isFinite(share))
                .sorted()
                .toArray();
        return new AreaColumn(table, name, values, shares.length == 0 ? Double.NaN : shares[shares.length * 9 / 10]);
    }

    /** Returns the km² that {@code area} gives to each row, from a column or from one number, if the key is given. */
    static Optional<double[]> stated(Table table, GridSource source, double[] cellKm2, Notes notes) {
        return source.area().map(name -> {
            double constant = Numbers.parse(name);
            if (table.has(name) || Double.isNaN(constant)) {
                return of(table, name, table.numbers(name), cellKm2).km2(source.areaUnit(), notes);
            }
            if (!(constant > 0 && Double.isFinite(constant))) {
                throw new InputException("The area is " + name + ". Give a number above zero, or name a column.");
            }
            return Vectors.filled(
                    table.size(),
                    constant * source.areaUnit().orElse(AreaUnit.KM2).km2());
        });
    }

    /** Tells whether a column's name suggests areas. */
    static boolean suggestedBy(String name) {
        return name.toLowerCase(Locale.ROOT).contains("area")
                || AreaUnit.inName(name).isPresent();
    }

    /** Returns the unit in which the larger values are just their cells' areas, unless the name states another. */
    Optional<AreaUnit> matchingUnit() {
        return Arrays.stream(AreaUnit.values())
                .filter(unit -> AreaUnit.inName(name).orElse(unit) == unit)
                .filter(unit -> Math.abs(fill * unit.km2() - 1) < MATCH)
                .findFirst();
    }

    /** Tells whether the name states a unit, in which the values could be parts of their cells. */
    boolean mayBeParts() {
        return AreaUnit.inName(name)
                .filter(unit -> !(fill * unit.km2() > OVERLAPPING))
                .isPresent();
    }

    /** Small whole numbers under a name such as {@code area} may be the codes of management areas. */
    boolean mayBeCodes() {
        return AreaUnit.inName(name).isEmpty()
                && Arrays.stream(values).allMatch(value -> value == Math.rint(value) && value < 1000);
    }

    /**
     * Returns the areas in km².
     *
     * @param declared the user's {@code area_unit}, which is never doubted
     */
    double[] km2(Optional<AreaUnit> declared, Notes notes) {
        checkValues(notes);
        Optional<AreaUnit> named = declared.or(() -> AreaUnit.inName(name));
        AreaUnit unit = named.or(this::matchingUnit).orElse(AreaUnit.KM2);
        String subject = "The areas in " + name + " of " + table.source();
        if (unit != AreaUnit.KM2 && named.isEmpty()) {
            notes.warn(subject + " match the size of its cells in " + unit.words()
                    + ", and were converted to km². State their unit with area_unit.");
        } else if (unit != AreaUnit.KM2) {
            notes.remark(subject + " were converted from " + unit.words() + " to km².");
        }
        double share = fill * unit.km2();
        if (declared.isEmpty() && (share > OVERLAPPING || share < SPARSE)) {
            notes.warn(
                    share > 2 ? Notes.Grade.SEVERE : Notes.Grade.CAUTION,
                    subject + " were taken as " + unit.words() + ", and the larger ones are then "
                            + Numbers.format(share, 3) + " times the size of their cells. Totals scale with them."
                            + " Check that area names the right column, and state its unit with area_unit.");
        }
        return Vectors.times(unit.km2(), values);
    }

    private void checkValues(Notes notes) {
        for (int row = 0; row < values.length; row++) {
            if (!(values[row] >= 0 && Double.isFinite(values[row]))) {
                throw new InputException(table.place(row) + ": the area in " + name
                        + " is blank or negative. Correct it, or write 0 to leave that ground out.");
            }
        }
        long none = Arrays.stream(values).filter(area -> area == 0).count();
        if (none == values.length) {
            throw new InputException("Every area in " + name + " is 0. Name another column with area.");
        }
        if (none > 0) {
            notes.remark("Rows of " + table.source() + " whose " + name + " is 0 were left out: " + none + ".");
        }
    }
}
