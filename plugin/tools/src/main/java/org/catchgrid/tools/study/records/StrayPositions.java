package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;

/**
 * Makes blank the positions that cannot be where the fleet fished: codes such as 0, 0 and -9, -9 that lie away from the
 * rest, and the odd slip that lies very far from them. One such position would stretch the cells or the mesh over an
 * ocean.
 */
final class StrayPositions {
    private static final int FEWEST_RECORDS = 10;
    /** A code is real if it is no farther from the middle than this many times the farthest other position. */
    private static final double CODE_MARGIN = 1.5;
    /** A slip is this many times as far from the middle as 95% of the positions are, and at least so many km. */
    private static final double TIMES_AS_FAR = 10;

    private static final double LEAST_KM = 200;
    /** More far positions than this share are another fishing ground, and no slips. */
    private static final double MOST_SLIPS = 0.01;
    /** If more positions than this share are pairs of whole numbers, then 0, 0 may be one of them. */
    private static final double MOST_WHOLE = 0.1;

    private static final double KM_PER_DEGREE = 111.2;
    private static final int MOST_LISTED = 10;

    private final Sites sites;
    private final double scale;

    private StrayPositions(Sites sites) {
        this.sites = sites;
        scale = sites.axes().map(Sites.Axes::scale).orElse(1.0);
    }

    /**
     * Returns the positions with the strays made blank, and warns of them.
     *
     * @param fate what becomes of a record with no position here, as the end of a sentence
     */
    static Sites blanked(Sites sites, Table table, String fate, Notes notes) {
        StrayPositions search = new StrayPositions(sites);
        int[] strays = search.find();
        if (strays.length == 0) {
            return sites;
        }
        String listed = Arrays.stream(strays)
                .limit(MOST_LISTED)
                .mapToObj(row -> table.rowWord() + " " + table.rowNumber(row) + " ("
                        + Numbers.format(sites.x()[row] / search.scale, 7) + ", "
                        + Numbers.format(sites.y()[row] / search.scale, 7) + ")")
                .collect(Collectors.joining(", "));
        // If many are lost, the count of dropped records says so at a higher grade.
        notes.warn(
                Notes.Grade.MINOR,
                "Positions in " + table.source()
                        + " that are far from all the rest, or are codes for none, were taken as blank, so " + fate
                        + ": " + listed
                        + (strays.length > MOST_LISTED ? " and " + (strays.length - MOST_LISTED) + " more" : "")
                        + ". Correct them if you can.");
        double[] x = sites.x().clone();
        double[] y = sites.y().clone();
        for (int row : strays) {
            x[row] = Double.NaN;
            y[row] = Double.NaN;
        }
        return new Sites(sites.crs(), x, y, sites.axes());
    }

    private int[] find() {
        int[] possible = IntStream.range(0, sites.size()).filter(this::possible).toArray();
        int[] plain = Arrays.stream(possible).filter(row -> codes(row) == 0).toArray();
        if (plain.length < FEWEST_RECORDS) {
            return new int[0];
        }
        IntToDoubleFunction km = distanceFromMiddle(plain);
        double far = Math.max(LEAST_KM, TIMES_AS_FAR * quantile(plain, km, 0.95));
        boolean slips =
                Arrays.stream(plain).filter(row -> km.applyAsDouble(row) > far).count()
                        <= Math.max(1, MOST_SLIPS * plain.length);
        double edge = Math.max(
                LEAST_KM,
                CODE_MARGIN
                        * Arrays.stream(plain)
                                .mapToDouble(km)
                                .filter(distance -> !slips || distance <= far)
                                .max()
                                .orElseThrow());
        boolean fine = Arrays.stream(plain)
                        .filter(row -> given(sites.x(), row) % 1 == 0 && given(sites.y(), row) % 1 == 0)
                        .count()
                < MOST_WHOLE * plain.length;
        return Arrays.stream(possible)
                .filter(row -> codes(row) == 0
                        ? slips && km.applyAsDouble(row) > far
                        : km.applyAsDouble(row) > edge || (fine && codes(row) == 2 && sites.x()[row] == sites.y()[row]))
                .toArray();
    }

    /** A position that is impossible is dropped later, for that reason. */
    private boolean possible(int row) {
        return sites.known(row)
                && (!sites.crs().geographic() || (Math.abs(sites.x()[row]) <= 360 && Math.abs(sites.y()[row]) <= 90));
    }

    private double given(double[] ordinates, int row) {
        return ordinates[row] / scale;
    }

    /** Counts a position's ordinates that are zero or a code. */
    private int codes(int row) {
        double x = given(sites.x(), row);
        double y = given(sites.y(), row);
        return (x == 0 || MissingCodes.isCode(x) ? 1 : 0) + (y == 0 || MissingCodes.isCode(y) ? 1 : 0);
    }

    /** Returns each row's rough distance in km from the median position. It holds across 180°. */
    private IntToDoubleFunction distanceFromMiddle(int[] rows) {
        double[] x = sites.x();
        double[] y = sites.y();
        double middleY = quantile(rows, row -> y[row], 0.5);
        if (!sites.crs().geographic()) {
            double middleX = quantile(rows, row -> x[row], 0.5);
            double kmPerUnit = sites.crs().metresPerUnit() / 1000;
            return row -> kmPerUnit * length(x[row] - middleX, y[row] - middleY);
        }
        // A median of raw longitudes is one of the records', so the true middle is within half a turn of it.
        double anchor = quantile(rows, row -> x[row], 0.5);
        double middleX = anchor + quantile(rows, row -> turn(x[row] - anchor), 0.5);
        double narrowing = Math.cos(Math.toRadians(middleY));
        return row -> KM_PER_DEGREE * length(narrowing * turn(x[row] - middleX), y[row] - middleY);
    }

    private static double turn(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }

    private static double length(double east, double north) {
        return Math.sqrt(east * east + north * north);
    }

    /** Rounds the rank down, so that among few records the 95% point is never the stray itself. */
    private static double quantile(int[] rows, IntToDoubleFunction value, double share) {
        return new KthSelector()
                .select(Arrays.stream(rows).mapToDouble(value).toArray(), null, (int) (share * (rows.length - 1)));
    }
}
