package org.catchgrid.tools.study.domain;

import java.util.stream.IntStream;
import org.catchgrid.tools.study.records.Sites;

/** The default size of a cell. */
final class CellSize {
    private static final int RECORDS_A_CELL = 8;
    private static final int FEWEST_CELLS = 16;
    private static final int MOST_CELLS = 500;
    private static final double[] ROUND_KM = {1000, 500, 200, 100, 50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01
    };

    private CellSize() {}

    /**
     * Returns the smallest round size, in km, at which the fished squares hold 8 records on average and number at most
     * 500. Fixed stations must still share squares, or the field would have no neighbours to borrow from.
     */
    static double forRecords(Sites records) {
        double unitsPerKm = 1000 / records.crs().metresPerUnit();
        long stations = fished(records, ROUND_KM[ROUND_KM.length - 1] * unitsPerKm);
        double most = Math.min(
                Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, records.size() / (double) RECORDS_A_CELL)), stations * 0.8);
        int chosen = 0;
        while (chosen + 1 < ROUND_KM.length && fished(records, ROUND_KM[chosen + 1] * unitsPerKm) <= most) {
            chosen++;
        }
        return stations <= 2 ? 10 : ROUND_KM[chosen];
    }

    private static long fished(Sites records, double side) {
        Tiling squares = new Tiling.Squares(side);
        return IntStream.range(0, records.size())
                .mapToLong(i -> squares.keyAt(records.x()[i], records.y()[i]))
                .distinct()
                .count();
    }
}
