package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/** A density over θ that is near the posterior and easy to draw from: for each peak, a product of axis profiles. */
final class HyperProposal {
    /**
     * This far from the peak in a coordinate of θ, a standard deviation has changed by a factor of 10¹¹. The posterior
     * has negligible mass there, and further out rounding can make its density seem very large.
     */
    private static final double REACH = 25;

    private static final double HEAVIEST = 3;

    private final List<Peak> peaks;
    private final List<List<AxisProfile>> profiles;
    private final double[] shares;

    HyperProposal(HyperPosterior posterior, List<Peak> peaks, Workers workers) {
        this.peaks = peaks;
        profiles = peaks.stream()
                .map(peak -> workers.map(peak.axes().length, axis -> profile(posterior, peak, peak.axes()[axis])))
                .toList();
        // A peak's mass is only an estimate, so the smaller peaks get more than their share of the draws.
        double[] weights = peaks.stream()
                .mapToDouble(p -> Math.exp((p.logMass() - peaks.get(0).logMass()) / 2))
                .toArray();
        shares = NormalisedWeights.of(weights);
    }

    private static AxisProfile profile(HyperPosterior posterior, Peak peak, double[] axis) {
        DoubleUnaryOperator height = z -> {
            double[] theta = Vectors.plus(peak.top().theta(), z, axis);
            return posterior.roughly(theta, peak.latentNear(theta)).value()
                    - peak.top().value();
        };
        if (posterior.problem().unwieldy()) {
            return AxisProfile.normal();
        }
        return posterior.costly() ? AxisProfile.sparingly(height) : new AxisProfile(height);
    }

    /**
     * Guesses a point's importance weight, on a scale on which the mean weight is 1, without seeing any other point.
     * The guess takes the posterior to be the product of its profiles, and is bounded in case it is not.
     */
    double likelyWeight(Objective.Point point) {
        double logMass = NormalisedWeights.logSum(IntStream.range(0, peaks.size())
                .mapToDouble(p -> peaks.get(p).logMass()
                        + profiles.get(p).stream()
                                .mapToDouble(AxisProfile::logMass)
                                .sum())
                .toArray());
        double weight = Math.exp(point.value() - logDensity(point.theta()) - logMass);
        return weight > 0 ? Math.min(weight, HEAVIEST) : 0;
    }

    /** Tells whether there is one peak, at which every parameter is well known. */
    boolean sharp() {
        return peaks.size() == 1
                && IntStream.range(0, axes().length).allMatch(k -> peaks.get(0).sd(k) < Peak.SHARP);
    }

    /** Returns how many uniform numbers {@link #theta} takes. */
    int uniforms() {
        return peaks.get(0).axes().length + 1;
    }

    /** Turns uniform numbers, strictly between 0 and 1, into a draw. The last of them picks the peak. */
    double[] theta(double[] uniforms) {
        int p = NormalisedWeights.pick(shares, uniforms[uniforms.length - 1]);
        List<AxisProfile> along = profiles.get(p);
        double[] z = new double[along.size()];
        Arrays.setAll(z, axis -> along.get(axis).quantile(uniforms[axis]));
        return peaks.get(p).theta(z);
    }

    double[] draw(UniformRandomProvider random) {
        return theta(
                random.doubles(uniforms()).map(u -> Math.max(u, Math.ulp(1.0))).toArray());
    }

    /**
     * Returns a symmetric random step in the shape of the main peak, of the length that suits a random walk on a
     * Gaussian.
     */
    double[] stride(UniformRandomProvider random) {
        Peak peak = peaks.get(0);
        int n = peak.axes().length;
        return Vectors.plus(
                peak.theta(Vectors.times(2.4 / Math.sqrt(n), Normals.draw(n, random))),
                -1,
                peak.top().theta());
    }

    /** Returns the main peak's axes, whose outer products add up to about the posterior covariance of θ. */
    double[][] axes() {
        return peaks.get(0).axes();
    }

    double logDensity(double[] theta) {
        return NormalisedWeights.logSum(logParts(theta));
    }

    /** Returns a start for the latent search, from the peak to which θ most likely belongs. */
    double[] latentNear(double[] theta) {
        double[] parts = peaks.size() == 1 ? new double[1] : logParts(theta);
        int best = IntStream.range(0, parts.length)
                .reduce((a, b) -> parts[b] > parts[a] ? b : a)
                .orElseThrow();
        return peaks.get(best).latentNear(theta);
    }

    private double[] logParts(double[] theta) {
        double[] parts = new double[peaks.size()];
        for (int p = 0; p < parts.length; p++) {
            double[] z = peaks.get(p).standardise(theta);
            parts[p] = Math.log(shares[p]) - peaks.get(p).logVolume();
            for (int axis = 0; axis < z.length; axis++) {
                parts[p] += profiles.get(p).get(axis).logDensity(z[axis]);
            }
        }
        return parts;
    }

    /** Tells whether θ is near enough to the main peak for a sampler to go there. */
    boolean reaches(double[] theta) {
        return Vectors.largest(Vectors.plus(theta, -1, peaks.get(0).top().theta())) < REACH;
    }

    TailTransform tailTransform() {
        return new TailTransform(peaks.get(0).top().theta());
    }

    /** Returns a t density in the coordinates of {@link TailTransform}, with the main peak's location and curvature. */
    MultivariateT shape() {
        return new MultivariateT(
                new double[peaks.get(0).axes().length], peaks.get(0).covariance());
    }
}
