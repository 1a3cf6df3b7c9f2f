package org.catchgrid.tools.study.analysis;

import java.util.List;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/**
 * What it means that positions name squares of latitude and longitude, whose edges lie on multiples of their side.
 *
 * @param degrees the side
 */
public record ReportingSquare(double degrees, ReportingSquare.Corner corner) {
    /** The column that names each record's square, unless the source has one of its own. */
    public static final String COLUMN = "square";

    /** A position may miss its corner by this share of the side, as when a third of a degree is typed 0.333. */
    private static final double SLACK = 0.01;

    /** The point of a square that a position gives. */
    public enum Corner {
        SW(0, 0),
        SE(1, 0),
        NW(0, 1),
        NE(1, 1),
        CENTRE(0.5, 0.5);

        private final double east;
        private final double north;

        Corner(double east, double north) {
            this.east = east;
            this.north = north;
        }
    }

    static ReportingSquare read(Value value) {
        InlineTable fields = InlineTable.of(value, List.of("degrees", "corner"));
        double degrees = fields.find("degrees", Kind.POSITIVE.reader()).orElseThrow();
        double count = Math.rint(180 / degrees);
        if (count < 2 || Math.abs(180 / degrees - count) > SLACK * count / 10) {
            throw new InputException("Squares of " + Numbers.format(degrees)
                    + "° do not tile the globe. Give a side that divides 180, such as 1 or 5.");
        }
        return new ReportingSquare(
                180 / count,
                fields.find("corner", Kind.choice(Corner.class).reader())
                        .orElseThrow(() -> new InputException("Say which point of its square a position gives:"
                                + " corner = \"sw\", \"se\", \"nw\", \"ne\" or \"centre\".")));
    }

    /** Returns the longitude of the centre of the square that a position names; NaN if it names none. */
    public double centreLongitude(double longitude) {
        return centre(longitude, corner.east);
    }

    /** Returns the latitude of that centre, likewise. */
    public double centreLatitude(double latitude) {
        return centre(latitude, corner.north);
    }

    private double centre(double given, double along) {
        double edge = given / degrees - along;
        return Math.abs(edge - Math.rint(edge)) <= SLACK ? (Math.rint(edge) + 0.5) * degrees : Double.NaN;
    }

    /** Names the square that has a centre by its south-west corner, as in {@code 175W 5S}. */
    public String label(double longitude, double latitude) {
        double west = Numbers.round(Math.IEEEremainder(longitude, 360) - degrees / 2, 6);
        double south = Numbers.round(latitude - degrees / 2, 6);
        return Double.isNaN(west + south)
                ? ""
                : Numbers.format(Math.abs(west))
                        + (west < 0 ? "W " : "E ")
                        + Numbers.format(Math.abs(south))
                        + (south < 0 ? "S" : "N");
    }

    /** Says what a position should be, as in "the sw corner of a 5° square". */
    public String describe() {
        return "the " + Kind.word(corner) + (corner == Corner.CENTRE ? "" : " corner") + " of a "
                + Numbers.format(degrees, 3) + "° square";
    }
}
