package org.catchgrid.engine.predict;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.internal.ArrayMath;
import org.catchgrid.engine.internal.PackedRows;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.sparse.Vectors;

/** One linear predictor at a range of the points, and what it adds to their level. One thread owns it. */
final class PointPredictor {
    private final Posterior posterior;
    private final int part;
    private final boolean linear;
    private final PackedRows restRows;
    private final PackedRows fieldRows;
    private final List<PointDesign.Simulated> simulated;

    // The draw's latent values, as the two designs shorten them.
    private final double[] restValues;
    private final double[] fieldValues;

    /** The sum of the simulated fields; empty if there is none. */
    private final double[] drawn;

    // These are empty if the predictor is linear: its terms but the spatial ones, and what all its terms add.
    private final double[] rest;
    private final double[] added;
    private final double[] scratch;

    /** Takes the points in {@code [from, to)}, which must be all of them if a field is simulated. */
    PointPredictor(Posterior posterior, int part, boolean linear, PointDesign design, int from, int to) {
        this.posterior = posterior;
        this.part = part;
        this.linear = linear;
        restRows = new PackedRows(design.rest(), from, to);
        fieldRows = new PackedRows(design.field(), from, to);
        simulated = design.simulated();
        restValues = restRows.newShortVector();
        fieldValues = fieldRows.newShortVector();
        drawn = new double[simulated.isEmpty() ? 0 : to - from];
        rest = new double[linear ? 0 : to - from];
        added = new double[rest.length];
        scratch = new double[rest.length];
    }

    /** Moves to a draw, and returns what it adds to every point's level alike. */
    double moveTo(int draw) {
        double[] latent = posterior.latent()[draw];
        restRows.shorten(latent, restValues);
        fieldRows.shorten(latent, fieldValues);
        Arrays.fill(drawn, 0);
        for (PointDesign.Simulated field : simulated) {
            ArrayMath.add(drawn, 1, field.at(draw, latent, posterior.hyperparameters()[draw]));
        }
        return linear ? restValues[0] + fieldValues[0] : 0;
    }

    /** Adds the remainder to each point's level. */
    void addTo(double[] level, Expectation expectation) {
        if (linear) {
            restRows.addVarying(restValues, level);
            addFields(level);
            return;
        }
        Arrays.fill(rest, restValues[0]);
        restRows.addVarying(restValues, rest);
        Arrays.fill(added, fieldValues[0]);
        ArrayMath.add(added, 1, rest);
        addFields(added);
        expectation.apply(part, added, scratch);
        ArrayMath.add(level, 1, added);
    }

    private void addFields(double[] target) {
        fieldRows.addVarying(fieldValues, target);
        if (drawn.length > 0) {
            ArrayMath.add(target, 1, drawn);
        }
    }

    /** Sums, over the draws that it is shown, how much of each point's level is due to the spatial terms. */
    final class FieldEffect {
        /** Where the effect is linear in the latent values, only those need be summed. Entry 0 is for every point. */
        private final double[] valueSums = fieldRows.newShortVector();

        /** Adds a share of this draw's effect to some sums, apart from what {@link #finish} adds. */
        void add(double[] sums, double share, Expectation expectation, double[] without) {
            if (linear) {
                Vectors.add(valueSums, share, fieldValues);
                if (drawn.length > 0) {
                    ArrayMath.add(sums, share, drawn);
                }
            } else if (!fieldRows.empty() || drawn.length > 0) {
                ArrayMath.add(sums, share, added);
                if (restValues.length == 1) {
                    valueSums[0] -= share * expectation.term(part, restValues[0]);
                } else {
                    System.arraycopy(rest, 0, without, 0, rest.length);
                    expectation.apply(part, without, scratch);
                    ArrayMath.add(sums, -share, without);
                }
            }
        }

        void finish(double[] sums) {
            Arrays.setAll(sums, point -> sums[point] + valueSums[0]);
            fieldRows.addVarying(valueSums, sums);
        }
    }
}
