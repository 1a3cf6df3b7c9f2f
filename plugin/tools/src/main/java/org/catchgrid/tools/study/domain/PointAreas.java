package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.AreaUnit;
import org.catchgrid.tools.study.analysis.GridSource;

/**
 * Decides the area that each point of a ready-made grid stands for. In order of precedence it comes from {@code area},
 * from a column that plainly holds areas, from an even spacing, and from {@code cell_km}.
 */
final class PointAreas {
    /** Areas within this share of each other are the same. A UTM zone's scale of area is off by less. */
    private static final double SAME = 0.03;

    /** Fewer points than this show no spacing. */
    private static final int FEWEST_POINTS = 5;

    private final Table table;
    private final GridSource source;
    private final GridSpacing spacing;
    private final Notes notes;
    private final Optional<double[]> ofSpacing;
    private final Optional<double[]> ofCellKm;

    PointAreas(Table table, GridSource source, GridSpacing spacing, Notes notes) {
        this.table = table;
        this.source = source;
        this.spacing = spacing;
        this.notes = notes;
        ofSpacing = spacing.km2();
        ofCellKm = source.cellKm().map(km -> Vectors.filled(table.size(), km * km));
    }

    /** Returns the areas in km². A point whose area is zero is no ground. */
    double[] km2() {
        double[] cells = Vectors.filled(table.size(), Double.NaN);
        spacing.inner().forEach(inner -> cells[inner.point()] = inner.km2());
        double[] room = spacing.inner().isEmpty() ? ofCellKm.orElse(cells) : cells;
        return AreaColumn.stated(table, source, room, notes)
                .map(this::checkedAgainstExtent)
                .or(() -> unnamedColumn(room))
                .orElseGet(this::wholeCells);
    }

    /** Scattered points have no cells to compare with, but their ground cannot be far larger than their extent. */
    private double[] checkedAgainstExtent(double[] km2) {
        double times = Vectors.sum(km2) / spacing.extentKm2();
        if (spacing.inner().isEmpty() && source.areaUnit().isEmpty() && table.size() >= FEWEST_POINTS && times > 3) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    "The areas of " + table.source() + " add up to " + Numbers.format(times, 3)
                            + " times the box around its points, if they are km². State their unit with area_unit.");
        }
        return km2;
    }

    private Optional<double[]> unnamedColumn(double[] room) {
        List<AreaColumn> candidates = IntStream.range(0, table.names().size())
                .filter(c -> AreaColumn.suggestedBy(table.names().get(c)) && table.column(c) instanceof NumberColumn)
                .mapToObj(c ->
                        AreaColumn.of(table, table.names().get(c), ((NumberColumn) table.column(c)).values(), room))
                .filter(column -> column.matchingUnit().isPresent() || column.mayBeParts())
                .filter(column -> !repeatsTheCells(column))
                .toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        AreaColumn first = candidates.get(0);
        String remedy = " Name the column with area = \"" + first.name()
                + "\" in points, or give every point the same km² with a number, as in area = 4.";
        if (candidates.size() == 1 && first.matchingUnit().isPresent() && !first.mayBeCodes()) {
            double[] km2 = first.km2(first.matchingUnit(), notes);
            notes.warn(table.source() + " has a column " + first.name() + " that no key names. It was taken as each"
                    + " point's area, which makes the ground " + total(km2) + "." + remedy);
            return Optional.of(km2);
        }
        String doubt = table.source() + " may give each point's area in "
                + Names.list(candidates.stream().map(AreaColumn::name).toList());
        if (ofSpacing.isEmpty() && ofCellKm.isEmpty()) {
            throw new InputException(doubt + ", but no key says so." + remedy);
        }
        notes.warn(doubt + ", but no key says so, and every point counts as a whole cell." + remedy);
        return Optional.empty();
    }

    private boolean repeatsTheCells(AreaColumn column) {
        double km2 = column.matchingUnit().map(AreaUnit::km2).orElse(Double.NaN);
        return ofSpacing
                .or(() -> ofCellKm)
                .filter(cells -> same(cells, Vectors.times(km2, column.values())))
                .isPresent();
    }

    private double[] wholeCells() {
        if (ofSpacing.isEmpty()) {
            warnOfUnevenSpacing(source.cellKm()
                    .orElseThrow(() -> new InputException("The points of " + table.source()
                            + " are not evenly spaced, so their areas are unknown. Name a column of km² with area,"
                            + " or give the side of each point's square with cell_km.")));
            return ofCellKm.orElseThrow();
        }
        double[] km2 = ofSpacing.get();
        double least = Arrays.stream(km2).min().orElseThrow();
        double most = Arrays.stream(km2).max().orElseThrow();
        String each = (most > (1 + SAME) * least ? Numbers.format(least, 3) + " to " : "") + Numbers.format(most, 3);
        String found = "The spacing of " + table.source() + " gives each point " + each + " km²";
        if (ofCellKm.isEmpty()) {
            notes.remark(found + ".");
        } else if (same(km2, ofCellKm.get())) {
            return ofCellKm.get();
        } else {
            notes.warn(found + ", but cell_km gives " + Numbers.format(ofCellKm.get()[0], 3)
                    + ". The spacing was used, so the ground is " + total(km2) + ", where cell_km would make it "
                    + total(ofCellKm.get()) + ". Remove cell_km from points, or state each point's km² with area.");
        }
        return km2;
    }

    /** The limits are wide, since rounded coordinates also make a grid uneven. */
    private void warnOfUnevenSpacing(double km) {
        double[] cells =
                spacing.inner().stream().mapToDouble(GridSpacing.Inner::km2).toArray();
        double unlike = Arrays.stream(cells)
                .filter(km2 -> Math.abs(Math.log(km2 / (km * km))) > Math.log(1.3))
                .sum();
        double apart = spacing.nearestKm();
        boolean contradicted = spacing.inner().isEmpty()
                ? table.size() >= FEWEST_POINTS && (apart < 0.8 * km || apart > 1.5 * km)
                : unlike > SAME * Vectors.sum(cells);
        if (contradicted) {
            notes.warn("Each point of " + table.source() + " counts as a square of " + Numbers.format(km)
                    + " km, but the points are unevenly spaced, and typically " + Numbers.format(apart, 3)
                    + " km from the nearest. Their squares overlap or leave gaps, so totals may be wrong."
                    + " Give each point's km² with area, in place of cell_km.");
        }
    }

    private static boolean same(double[] a, double[] b) {
        return IntStream.range(0, a.length).allMatch(i -> Math.abs(b[i] / a[i] - 1) < SAME);
    }

    private static String total(double[] km2) {
        return Numbers.format(Vectors.sum(km2), 4) + " km²";
    }
}
