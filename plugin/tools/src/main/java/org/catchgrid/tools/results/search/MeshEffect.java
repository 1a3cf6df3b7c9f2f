package org.catchgrid.tools.results.search;

import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.index.Index;

/**
 * How far an index moves between two meshes.
 *
 * @param change the root mean square, over the time steps, of the difference of its logs; so level and trend both count
 * @param allowed the most that is of no consequence
 */
record MeshEffect(double change, double allowed) {
    /** A change of half a standard error adds an eighth to the whole error. */
    private static final double SHARE_OF_ERROR = 0.5;

    /** However precise the index, a change this small is of no consequence, and is near the noise of the quick fits. */
    private static final double NEGLIGIBLE = 0.03;

    private static final double LARGE = 0.2;

    static MeshEffect between(Index coarse, Index fine) {
        int times = coarse.values().size();
        double squares = 0;
        double errors = 0;
        for (int t = 0; t < times; t++) {
            Index.Value from = coarse.values().get(t);
            Index.Value to = fine.values().get(t);
            // The relative difference equals the difference of logs to second order, and holds for any sign.
            squares += Math.pow(
                    2 * (to.estimate() - from.estimate()) / (Math.abs(to.estimate()) + Math.abs(from.estimate())), 2);
            errors += Math.min(Math.abs(from.cv()), Math.abs(to.cv()));
        }
        return new MeshEffect(Math.sqrt(squares / times), Math.max(NEGLIGIBLE, SHARE_OF_ERROR * errors / times));
    }

    boolean settled() {
        return change <= allowed;
    }

    /** Tells whether it is as large as the index's own standard error, or is large by any standard. */
    boolean large() {
        return !(change <= Math.min(LARGE, allowed / SHARE_OF_ERROR));
    }

    String percent() {
        return Numbers.format(100 * change, 2) + "%";
    }
}
