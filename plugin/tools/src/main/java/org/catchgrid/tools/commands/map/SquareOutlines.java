package org.catchgrid.tools.commands.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.Projection;
import org.catchgrid.tools.results.output.GridSquares;
import org.catchgrid.tools.results.output.GridSquares.Square;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.catchgrid.tools.study.domain.PixelLattice;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.locationtech.jts.geom.Coordinate;

/** Traces the outline of any set of the ground's squares, as rings in degrees to be filled by the even-odd rule. */
final class SquareOutlines {
    /** A square's edge is cut into pieces of about this length, so that it curves when projected. */
    private static final double PIECE_KM = 100;

    /**
     * For each corner of a square, anticlockwise: its offset, and then the offset of the neighbour across the edge that
     * starts there.
     */
    private static final int[][] SIDES = {{0, 0, 0, -1}, {1, 0, 1, 0}, {1, 1, 0, 1}, {0, 1, -1, 0}};

    private final PixelLattice pixels;
    private final List<Square> squares;
    private final int[][] beyond;
    private final Projection toDegrees;
    private final double latitude;

    SquareOutlines(GridSquares ground, PredictionGrid points) {
        pixels = points.pixels();
        squares = ground.all();
        beyond = squares.stream()
                .map(square -> Arrays.stream(SIDES)
                        .mapToInt(side -> ground.number(moved(square, side[2], side[3])))
                        .toArray())
                .toArray(int[][]::new);
        toDegrees = pixels.crs().to(Crs.wgs84());
        latitude = points.sites().centreInDegrees().y;
    }

    private static Square moved(Square square, int east, int north) {
        return new Square(square.column() + east, square.row() + north);
    }

    /** Returns the rings round the squares whose numbers pass a test. */
    List<Coordinate[]> of(IntPredicate chosen) {
        Map<Square, Deque<Square>> edges = new LinkedHashMap<>();
        IntStream.range(0, squares.size()).filter(chosen).forEach(s -> {
            for (int side = 0; side < SIDES.length; side++) {
                if (beyond[s][side] < 0 || !chosen.test(beyond[s][side])) {
                    int[] next = SIDES[(side + 1) % SIDES.length];
                    edges.computeIfAbsent(
                                    moved(squares.get(s), SIDES[side][0], SIDES[side][1]), any -> new ArrayDeque<>(2))
                            .add(moved(squares.get(s), next[0], next[1]));
                }
            }
        });
        List<Coordinate[]> rings = new ArrayList<>();
        edges.forEach((start, onward) -> {
            while (!onward.isEmpty()) {
                // As many edges leave a corner as reach it, so a walk along them always returns to its start.
                List<Square> corners = new ArrayList<>(List.of(start));
                do {
                    corners.add(Objects.requireNonNull(edges.get(corners.get(corners.size() - 1)))
                            .remove());
                } while (!corners.get(corners.size() - 1).equals(start));
                rings.add(inDegrees(corners));
            }
        });
        return rings;
    }

    private Coordinate[] inDegrees(List<Square> corners) {
        int pieces = (int) Math.ceil(pixels.km() / PIECE_KM);
        double[] x = new double[(corners.size() - 1) * pieces + 1];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Square from = corners.get(i / pieces);
            Square to = corners.get((i + pieces - 1) / pieces);
            double along = i % pieces / (double) pieces;
            x[i] = pixels.west() + pixels.size() * (from.column() + along * (to.column() - from.column()));
            y[i] = pixels.south() + pixels.size() * (from.row() + along * (to.row() - from.row()));
        }
        toDegrees.apply(x, y);
        Coordinate[] ring = MapProjection.known(x, y);
        return ring.length == 0 ? ring : LonLatPlane.unwound(ring, LonLatPlane.Seam.SHORT_WAY, latitude);
    }
}
