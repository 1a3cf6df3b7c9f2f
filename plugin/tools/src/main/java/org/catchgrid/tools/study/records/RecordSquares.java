package org.catchgrid.tools.study.records;

import java.util.List;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.ReportingSquare;
import org.catchgrid.tools.study.declare.Arguments;

/**
 * The squares of latitude and longitude that records fall in, as a band of each. Edges lie on multiples of the side.
 * Bands are numbered east from 0°, so a longitude from 0 to 360 is in the same band as its equivalent from -180 to 180.
 */
record RecordSquares(double degrees, NumberColumn longitude, NumberColumn latitude) {
    private static final double DEFAULT_DEGREES = 5;
    /** A position this near an edge, as a share of the side, is on it: a change of system moves it by less. */
    private static final double ROUNDING = 1e-7;

    static RecordSquares of(RecordColumns columns) {
        Arguments analysis = columns.analysis();
        double side = analysis.find(PrepareKeys.SQUARE_DEGREES)
                .or(() -> analysis.find(RecordKeys.SQUARE).map(ReportingSquare::degrees))
                .orElse(DEFAULT_DEGREES);
        Sites sites = columns.positions().sites().in(Crs.wgs84());
        return new RecordSquares(
                side,
                NumberColumn.of(sites.size(), row -> {
                    double east = sites.x()[row] + ROUNDING * side;
                    return Math.floor((east - 360 * Math.floor(east / 360)) / side);
                }),
                NumberColumn.of(sites.size(), row -> Math.floor(sites.y()[row] / side + ROUNDING)));
    }

    RowGroups groups() {
        return RowGroups.by(List.of(latitude, longitude));
    }
}
