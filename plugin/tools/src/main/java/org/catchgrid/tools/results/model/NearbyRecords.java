package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.domain.PairNumbers;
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
    record Group(int count, double shallowest, double deepest, double bestCpue, BitSet steps) {}

    /** A group while it is being gathered. */
    private static final class Tally {
        private int count;
        private double shallowest = Double.POSITIVE_INFINITY;
        private double deepest;
        private double bestCpue = Double.NEGATIVE_INFINITY;
        private final BitSet steps = new BitSet();

        void add(int records, double least, double most, double cpue) {
            count += records;
            shallowest = Math.min(shallowest, least);
            deepest = Math.max(deepest, most);
            bestCpue = Math.max(bestCpue, cpue);
        }
    }

    private final Sites points;
    private final double side;
    private final int sides;
    private final PairNumbers fished = new PairNumbers();
    private final List<Tally> inSquare = new ArrayList<>();
    private final PairNumbers asked = new PairNumbers();
    private final List<Optional<Group>> aboutSquare = new ArrayList<>();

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
            int square = fished.add(square(records.x()[record]), square(records.y()[record]));
            if (square == inSquare.size()) {
                inSquare.add(new Tally());
            }
            inSquare.get(square).steps.set(timeOf[record]);
            // A depth that is not known rules none out.
            boolean known = !Double.isNaN(depth);
            boolean counted = record < catches.size();
            inSquare.get(square)
                    .add(
                            counted ? 1 : 0,
                            known ? depth : 0,
                            known ? depth : Double.POSITIVE_INFINITY,
                            counted ? catches.cpue(record) : 0);
        }
    }

    private long square(double ordinate) {
        return (long) Math.floor(ordinate / side);
    }

    /** Returns the records about a prediction point, if there are any. */
    Optional<Group> about(int point) {
        int square = asked.add(square(points.x()[point]), square(points.y()[point]));
        if (square == aboutSquare.size()) {
            aboutSquare.add(gather(asked.first(square), asked.second(square)));
        }
        return aboutSquare.get(square);
    }

    private Optional<Group> gather(long column, long row) {
        Tally near = new Tally();
        for (int east = -sides; east <= sides; east++) {
            int reach = (int) Math.sqrt(sides * sides - east * east);
            for (int north = -reach; north <= reach; north++) {
                int square = fished.find(column + east, row + north);
                if (square >= 0) {
                    Tally own = inSquare.get(square);
                    near.add(own.count, own.shallowest, own.deepest, own.bestCpue);
                    near.steps.or(own.steps);
                }
            }
        }
        return near.steps.isEmpty()
                ? Optional.empty()
                : Optional.of(new Group(near.count, near.shallowest, near.deepest, near.bestCpue, near.steps));
    }
}
