package org.catchgrid.engine.model;

import java.util.List;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.term.Term;

/** The unknowns of a model, as the methods see them: a latent vector in blocks, and hyperparameters. */
public sealed interface LatentStructure permits LatentModel, JointModel {
    /**
     * A stretch of the latent vector with one prior.
     *
     * @param label whose it is, for the names of its coefficients; empty if it belongs to the whole model
     * @param offset where it starts
     * @param parameters the positions of its term's hyperparameters among the model's
     */
    record Block(Part part, String label, Term term, int offset, int[] parameters) {}

    /** Lists the blocks, in the order of the latent vector. */
    List<Block> blocks();

    List<LatentModel.Parameter> parameters();

    /** Returns the length of the latent vector. */
    int size();
}
