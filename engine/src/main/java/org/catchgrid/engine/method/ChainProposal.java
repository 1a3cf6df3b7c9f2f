package org.catchgrid.engine.method;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A chain's independence proposal for θ: the axis profiles through the peaks, mixed with the density that a
 * {@link ProposalLearner} has fitted.
 *
 * @param learned a density in the coordinates of {@link TailTransform}
 * @param share of the draws that come from the learned density
 */
record ChainProposal(HyperProposal profiles, MultivariateTMixture learned, double share) {
    /** Makes a proposal of the axis profiles alone. */
    ChainProposal(HyperProposal profiles) {
        this(profiles, new MultivariateTMixture(List.of(), new double[0]), 0);
    }

    double[] draw(UniformRandomProvider random) {
        return random.nextDouble() < share
                ? profiles.tailTransform().undo(learned.draw(random))
                : profiles.draw(random);
    }

    double logDensity(double[] theta) {
        double[] u = profiles.tailTransform().apply(theta);
        return NormalisedWeights.logSum(
                Math.log(1 - share) + profiles.logDensity(theta),
                Math.log(share) + learned.logDensity(u) + TailTransform.logJacobian(u));
    }
}
