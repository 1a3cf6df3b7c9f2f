package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;

/**
 * What the records within some distance of each prediction point show. They are gathered in squares, so the distance is
 * right to about a square's side.
 */
final class NearbyRecords {
    /**
     * Some records taken together.
     *
     * @param count how many are of the index's own kind; {@code bestCpue} is the best of those
     * @param steps the time steps that they are from
     */
    record Group(int count, double shallowest, double deepest, double bestCpue, BitSet steps) {
        private Group and(Group other) {
            BitSet both = (BitSet) steps.clone();
            both.or(other.steps);
            return new Group(
                    count + other.count,
                    Math.min(shallowest, other.shallowest),
                    Math.max(deepest, other.deepest),
                    Math.max(bestCpue, other.bestCpue),
                    both);
        }
    }

    private record Square(long column, long row) {}

    private final Sites points;
    private final double side;
    private final int sides;
    private final Map<Square, Group> inSquare = new HashMap<>();
    private final Map<Square, Optional<Group>> aboutSquare = new HashMap<>();

    /** @param sides how many squares make up the distance */
    NearbyRecords(Study study, double km, int sides) {
        this.sides = sides;
        points = study.domain().ground().sites();
        side = km * 1000 / study.domain().crs().metresPerUnit() / sides;
        Sites records = study.records().sites().in(study.domain().crs());
        double[] depths = Extrapolation.depthColumn(study)
                .map(study.records().covariates()::numbers)
                .orElseGet(() -> Vectors.filled(records.size(), Double.NaN));
        int[] timeOf = study.records().timeOfRecord();
        Catches catches = study.indexCatches();
        for (int record = 0; record < records.size(); record++) {
            double depth = Math.abs(depths[record]);
            BitSet step = new BitSet();
            step.set(timeOf[record]);
            // A depth that is not known rules none out.
            boolean known = !Double.isNaN(depth);
            boolean counted = record < catches.size();
            inSquare.merge(
                    squareOf(records, record),
                    new Group(
                            counted ? 1 : 0,
                            known ? depth : 0,
                            known ? depth : Double.POSITIVE_INFINITY,
                            counted ? catches.cpue(record) : 0,
                            step),
                    Group::and);
        }
    }

    private Square squareOf(Sites sites, int site) {
        return new Square((long) Math.floor(sites.x()[site] / side), (long) Math.floor(sites.y()[site] / side));
    }

    /** Returns the records about a prediction point, if there are any. */
    Optional<Group> about(int point) {
        return aboutSquare.computeIfAbsent(squareOf(points, point), this::gather);
    }

    private Optional<Group> gather(Square centre) {
        List<Group> near = new ArrayList<>();
        for (int east = -sides; east <= sides; east++) {
            for (int north = -sides; north <= sides; north++) {
                Group own = east * east + north * north <= sides * sides
                        ? inSquare.get(new Square(centre.column() + east, centre.row() + north))
                        : null;
                if (own != null) {
                    near.add(own);
                }
            }
        }
        return near.stream().reduce(Group::and);
    }
}
