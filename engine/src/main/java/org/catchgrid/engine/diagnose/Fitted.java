package org.catchgrid.engine.diagnose;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Dispersion;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/** A model's distribution for the rows of its response in {@code [from, to)}, at any values of the unknowns. */
record Fitted(LatentModel model, int from, int to, SparseRows design) {
    private static final int ROWS_A_PIECE = 1024;

    /** Applies {@code work} to each piece of a model's rows, in parallel, so that its whole design is never held. */
    static void inPieces(LatentModel model, Workers workers, Consumer<Fitted> work) {
        int rows = model.response().y().length;
        workers.map((rows + ROWS_A_PIECE - 1) / ROWS_A_PIECE, piece -> {
            int from = piece * ROWS_A_PIECE;
            int to = Math.min(rows, from + ROWS_A_PIECE);
            work.accept(new Fitted(model, from, to, model.design(from, to)));
            return piece;
        });
    }

    Response response() {
        return model.response();
    }

    /** Returns the density of each row of the response, given the values of all hyperparameters. */
    IntFunction<Density> densities(double[] hyperparameters) {
        Dispersion groups = response().dispersion();
        double[] own = model.responseParameters(hyperparameters);
        Density[] ofGroup = IntStream.range(0, groups.count())
                .mapToObj(group -> response().distribution().given(groups.parametersOf(group, own)))
                .toArray(Density[]::new);
        return row -> ofGroup[groups.ofRecord()[row]];
    }

    /** Returns a new array for one row's predictors. */
    double[] newEta() {
        return new double[response().predictors().size()];
    }

    /** Writes a row's predictors, with their offsets, and returns them. */
    double[] eta(int row, double[] latent, double[] eta) {
        for (int j = 0; j < eta.length; j++) {
            eta[j] = design.dot(eta.length * (row - from) + j, latent)
                    + response().offset()[eta.length * row + j];
        }
        return eta;
    }

    /** Picks evenly spaced draws: as many as a budget of evaluations allows, but not under 100. */
    static int[] thinned(int draws, int records, double budget) {
        return Vectors.evenly(draws, (int) Math.max(100, budget / records));
    }
}
