package org.catchgrid.tools.gis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** The bytes are GDAL's, for the text above them. */
class WkbCurvesTest {
    private static byte[] blob(String wkb) {
        return HexFormat.of().parseHex("47500001e6100000" + wkb);
    }

    @Test
    void aStraightSidedSurfaceIsAMultiPolygon() {
        // MULTISURFACE(((0 0,4 0,4 4,0 0)),CURVEPOLYGON(COMPOUNDCURVE((5 5,9 5),(9 5,9 9,5 5)),(7 6,8 6,8 7,7 6)))
        byte[] blob = blob("010c0000000200000001030000000100000004000000000000000000000000000000000000000000"
                + "00000000104000000000000000000000000000001040000000000000104000000000000000000000"
                + "000000000000010a0000000200000001090000000200000001020000000200000000000000000014"
                + "40000000000000144000000000000022400000000000001440010200000003000000000000000000"
                + "22400000000000001440000000000000224000000000000022400000000000001440000000000000"
                + "14400102000000040000000000000000001c40000000000000184000000000000020400000000000"
                + "00184000000000000020400000000000001c400000000000001c400000000000001840");

        assertThat(GeoPackageBlob.read(blob).toText())
                .isEqualTo("MULTIPOLYGON (((0 0, 4 0, 4 4, 0 0)), ((5 5, 9 5, 9 9, 5 5), (7 6, 8 6, 8 7, 7 6)))");
        assertThat((Object) GeoPackageBlob.read(Arrays.copyOf(blob, blob.length - 1)))
                .isNull();
    }

    @Test
    void heightsAndMeasuresAreDroppedInEitherByteOrder() {
        // MULTICURVE ZM ((0 0 1 2,3 4 1 2))
        byte[] blob = blob("0000000bc3000000010000000bba00000002000000000000000000000000000000003ff000000000"
                + "00004000000000000000400800000000000040100000000000003ff0000000000000400000000000"
                + "0000");

        assertThat(GeoPackageBlob.read(blob).toText()).isEqualTo("MULTILINESTRING ((0 0, 3 4))");
    }

    @Test
    void anArcIsRefusedAsSuch() {
        // GEOMETRYCOLLECTION (CIRCULARSTRING (0 0,1 1,2 0))
        byte[] blob = blob("01070000000100000001080000000300000000000000000000000000000000000000000000000000"
                + "f03f000000000000f03f00000000000000400000000000000000");

        assertThatThrownBy(() -> GeoPackageBlob.read(blob)).hasMessageContaining("circular arcs");
    }
}
