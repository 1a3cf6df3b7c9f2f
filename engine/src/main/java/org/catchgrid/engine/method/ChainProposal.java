package org.catchgrid.engine.method;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * What a chain draws θ afresh from: the profiles through the peaks, mixed with what a {@link ProposalLearner} has
 * learned.
 *
 * @param learned a density of the squeezed coordinates
 * @param share of the draws that come from the learned density
 */
record ChainProposal(HyperProposal profiles, MultivariateTMixture learned, double share) {
    /** Makes the proposal that has learned nothing. */
    ChainProposal(HyperProposal profiles) {
        this(profiles, new MultivariateTMixture(List.of(), new double[0]), 0);
    }

    double[] draw(UniformRandomProvider random) {
        return random.nextDouble() < share ? profiles.squeeze().undo(learned.draw(random)) : profiles.draw(random);
    }

    double logDensity(double[] theta) {
        double[] u = profiles.squeeze().apply(theta);
        return NormalisedWeights.logSum(
                Math.log(1 - share) + profiles.logDensity(theta),
                Math.log(share) + learned.logDensity(u) + TailTransform.logJacobian(u));
    }
}
