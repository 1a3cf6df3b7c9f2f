package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.Optional;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.GridSource;
import org.catchgrid.tools.study.records.SiteReader;
import org.catchgrid.tools.study.records.Sites;

/** Reads a ready-made grid of points, which are not yet given cells. */
final class PointGridReader {
    /** Coordinates that differ by less than this share of a pixel are the same but for rounding. */
    private static final double ROUNDING = 0.01;

    private PointGridReader() {}

    /** Reads the grid. A table is in the records' system unless it says otherwise. */
    static PredictionGrid read(VectorLayer layer, GridSource source, Crs records, Crs domain, Notes notes) {
        Table table = layer.table();
        if (table.size() == 0) {
            throw new InputException(table.source() + " has no points. Choose another grid.");
        }
        Limits.POINTS.check(table.size(), table.source());
        Sites own = SiteReader.read(layer, Scope.of(table), source.points(), Optional.of(records), notes);
        Sites sites = own.in(domain);
        checkPositions(table, own, sites);
        Sites flat = own.crs().geographic() ? sites : own;
        GridSpacing spacing = new GridSpacing(own, flat);
        double[] km2 = new PointAreas(table, source, spacing, notes).km2();
        PixelLattice pixels = inDegrees(own, spacing)
                .orElseGet(() ->
                        around(flat, pixel(source, spacing, flat, !own.crs().geographic(), km2)));
        return new PredictionGrid(sites, km2, new int[table.size()], table, pixels).select(i -> km2[i] > 0);
    }

    private static void checkPositions(Table table, Sites own, Sites projected) {
        PairNumbers seen = new PairNumbers();
        for (int row = 0; row < table.size(); row++) {
            if (!projected.known(row)) {
                throw new InputException(table.place(row)
                        + ": the position is blank or impossible. Correct it, or check the grid's crs and xy_unit.");
            }
            // Adding zero makes -0 the same as 0.
            if (seen.add(Double.doubleToLongBits(own.x()[row] + 0.0), Double.doubleToLongBits(own.y()[row] + 0.0))
                    < row) {
                throw new InputException(table.place(row)
                        + " repeats an earlier position, so its ground would count twice."
                        + " Give each point once; or once a year, with a column named as the records' time is.");
            }
        }
    }

    /** Returns the grid's own squares of latitude and longitude, if it has them and none lies across 180°. */
    private static Optional<PixelLattice> inDegrees(Sites own, GridSpacing spacing) {
        return spacing.steps()
                .filter(steps -> own.crs().geographic() && Math.abs(steps.east() / steps.north() - 1) < ROUNDING / 10)
                .map(steps -> around(own.withX(x -> Math.IEEEremainder(x, 360)), steps.east()))
                .filter(PixelLattice::centred)
                .filter(pixels -> Arrays.stream(pixels.column())
                        .allMatch(column -> Math.abs(pixels.west() + column * pixels.size())
                                < 180 - (0.5 - ROUNDING) * pixels.size()));
    }

    /** Returns the side of a pixel in the projected system's units. */
    private static double pixel(GridSource source, GridSpacing spacing, Sites flat, boolean projected, double[] km2) {
        double unitsPerKm = 1000 / flat.crs().metresPerUnit();
        double side = spacing.steps()
                .filter(steps -> projected && Math.abs(steps.east() / steps.north() - 1) < ROUNDING)
                .map(GridSpacing.Steps::east)
                .orElse(spacing.side());
        Optional<Double> stated = source.cellKm().map(km -> km * unitsPerKm);
        if (!Double.isNaN(side)) {
            return stated.filter(size -> Math.abs(size / side - 1) < ROUNDING).orElse(side);
        }
        double ofArea = unitsPerKm
                * Math.sqrt(GridSpacing.median(
                        Arrays.stream(km2).filter(area -> area > 0).toArray()));
        // Scattered points bunch, and leave gaps wider than their areas suggest. Wider pixels close them.
        return stated.orElse(unitsPerKm * spacing.nearestKm() < 0.8 * ofArea ? 2 * ofArea : ofArea);
    }

    private static PixelLattice around(Sites points, double size) {
        double west = points.extent().getMinX() - size / 2;
        double south = points.extent().getMinY() - size / 2;
        return new PixelLattice(
                points.crs(),
                west,
                south,
                size,
                Arrays.stream(points.x()).map(x -> (x - west) / size).toArray(),
                Arrays.stream(points.y()).map(y -> (y - south) / size).toArray());
    }
}
