package org.catchgrid.tools.gis.crs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.factory.epsg.hsql.ThreadedHsqlEpsgFactory;
import org.jspecify.annotations.Nullable;

/**
 * The shifts to WGS 84 of the EPSG database's datums. To turn a coordinate frame rotation into a position vector, all
 * three angles must change sign. GeoTools 33 changes only the first, which puts the Dutch grid 74 m out.
 */
final class DatumShifts {
    /** Finds a coordinate frame rotation (9607) by its x translation (8605) and its y and z rotations (8609, 8610). */
    private static final String FRAME_ROTATION = """
            SELECT x.COORD_OP_CODE FROM EPSG_COORDOPERATIONPARAMVALUE x
            JOIN EPSG_COORDOPERATIONPARAMVALUE ry ON ry.COORD_OP_CODE = x.COORD_OP_CODE AND ry.PARAMETER_CODE = 8609
            JOIN EPSG_COORDOPERATIONPARAMVALUE rz ON rz.COORD_OP_CODE = x.COORD_OP_CODE AND rz.PARAMETER_CODE = 8610
            WHERE x.COORD_OP_METHOD_CODE = 9607 AND x.PARAMETER_CODE = 8605 AND ABS(x.PARAMETER_VALUE - ?) < 1e-9
            AND SIGN(ry.PARAMETER_VALUE) = ? AND SIGN(rz.PARAMETER_VALUE) = ?""";

    private DatumShifts() {}

    /** Returns the shift of a datum that came from the database, if it has one. */
    static @Nullable BursaWolfParameters toWgs84(GeodeticDatum datum) throws FactoryException {
        BursaWolfParameters shift = datum instanceof DefaultGeodeticDatum known
                ? known.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
                : null;
        if (shift == null || (shift.ey == 0 && shift.ez == 0) || !keepsFrameSigns(shift)) {
            return shift;
        }
        BursaWolfParameters turned = shift.clone();
        turned.ey = -shift.ey;
        turned.ez = -shift.ez;
        return turned;
    }

    private static boolean keepsFrameSigns(BursaWolfParameters shift) throws FactoryException {
        try (Connection database = new ThreadedHsqlEpsgFactory().getDataSource().getConnection();
                PreparedStatement query = database.prepareStatement(FRAME_ROTATION)) {
            query.setDouble(1, shift.dx);
            query.setDouble(2, Math.signum(shift.ey));
            query.setDouble(3, Math.signum(shift.ez));
            try (ResultSet found = query.executeQuery()) {
                return found.next();
            }
        } catch (SQLException e) {
            throw new FactoryException(e);
        }
    }
}
