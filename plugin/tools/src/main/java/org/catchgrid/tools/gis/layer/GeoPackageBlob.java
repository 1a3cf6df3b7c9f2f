package org.catchgrid.tools.gis.layer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.catchgrid.tools.base.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** The binary form of a geometry in a GeoPackage: a header, then well-known binary. */
final class GeoPackageBlob {
    private static final int HEADER_BYTES = 8;
    private static final int LITTLE_ENDIAN = 0x01;
    private static final int XY_ENVELOPE = 0x02;
    private static final int EMPTY = 0x10;

    /** By the indicator in bits 1 to 3 of the flags: none, XY, XYZ, XYM and XYZM. */
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private GeoPackageBlob() {}

    /**
     * Reads a geometry, or returns null if the bytes are damaged.
     *
     * @throws InputException if it is not made of straight lines
     */
    static @Nullable Geometry read(byte[] blob) {
        if (blob.length < HEADER_BYTES || blob[0] != 'G' || blob[1] != 'P') {
            return null;
        }
        if ((blob[3] & EMPTY) != 0) {
            return GeometryBuilder.none();
        }
        int envelope = (blob[3] >> 1) & 7;
        if (envelope >= ENVELOPE_BYTES.length) {
            return null;
        }
        try {
            byte[] wkb = Arrays.copyOfRange(blob, HEADER_BYTES + ENVELOPE_BYTES[envelope], blob.length);
            Geometry geometry =
                    WkbCurves.mayBeIn(wkb) ? WkbCurves.read(wkb) : new WKBReader(GeometryBuilder.FACTORY).read(wkb);
            return Arrays.stream(geometry.getCoordinates()).allMatch(Coordinate::isValid) ? geometry : null;
        } catch (ParseException | IllegalArgumentException e) {
            return null;
        }
    }

    /** Writes a geometry that is not empty, in two dimensions. */
    static byte[] write(Geometry geometry, int srsId) {
        byte[] wkb = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry);
        boolean boxed = !(geometry instanceof Point);
        ByteBuffer blob = ByteBuffer.allocate(HEADER_BYTES + ENVELOPE_BYTES[boxed ? 1 : 0] + wkb.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'G', 'P', 0, (byte) (LITTLE_ENDIAN | (boxed ? XY_ENVELOPE : 0))})
                .putInt(srsId);
        if (boxed) {
            Envelope box = geometry.getEnvelopeInternal();
            blob.putDouble(box.getMinX())
                    .putDouble(box.getMaxX())
                    .putDouble(box.getMinY())
                    .putDouble(box.getMaxY());
        }
        return blob.put(wkb).array();
    }
}
