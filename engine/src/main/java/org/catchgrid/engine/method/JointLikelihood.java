package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/** The likelihood of a joint model, {@code ℓ(x) = Σ ℓ_m(B_m x)} over its members. Its parameters are the whole of θ. */
final class JointLikelihood implements Likelihood.Source {
    /** Below this many operations, handing members to other threads costs more than it saves. */
    private static final double WORTH_SHARING = 2e6;

    /** The step in θ for differences of a gradient that is itself a difference, and so has only ten good digits. */
    private static final double STEP = 1e-2;

    private final List<MemberMap> maps;
    private final List<Likelihood.Source> sources;
    private final double operations;

    private JointLikelihood(List<MemberMap> maps, List<Likelihood.Source> sources) {
        this.maps = maps;
        this.sources = sources;
        operations = maps.stream().mapToDouble(MemberMap::operations).sum()
                + sources.stream().mapToDouble(Likelihood.Source::operations).sum();
    }

    /**
     * Adds the entries of a model's curvature to a pattern, and returns what makes its likelihood once that is built.
     */
    static Function<SymmetricPattern, Likelihood.Source> prepare(
            JointModel model, SymmetricPattern.Builder builder, Progress progress) {
        List<SymmetricPattern> patterns = new ArrayList<>();
        List<Likelihood.Source> sources = new ArrayList<>();
        for (JointModel.Member member : model.members()) {
            SymmetricPattern.Builder gram =
                    new SymmetricPattern.Builder(member.model().size());
            Function<SymmetricPattern, Likelihood.Source> source = Likelihoods.prepare(member.model(), gram, progress);
            SymmetricPattern own = gram.build();
            patterns.add(own);
            sources.add(source.apply(own));
            MemberMap.addTo(builder, member, own);
        }
        return joint -> new JointLikelihood(
                IntStream.range(0, sources.size())
                        .mapToObj(m -> new MemberMap(model.members().get(m), patterns.get(m), joint))
                        .toList(),
                sources);
    }

    @Override
    public Given given(double[] values) {
        return new Given(values);
    }

    @Override
    public boolean quadratic() {
        return sources.stream().allMatch(Likelihood.Source::quadratic);
    }

    @Override
    public double operations() {
        return operations;
    }

    /** Works on the members with the caller's own threads. The results come in order, so sums of them never differ. */
    private <T> List<T> eachMember(IntFunction<T> work) {
        IntStream members = IntStream.range(0, maps.size());
        return (operations > WORTH_SHARING && ForkJoinTask.inForkJoinPool() ? members.parallel() : members)
                .mapToObj(work)
                .toList();
    }

    /**
     * One member's log likelihood at a point, in its own latent values.
     *
     * @param curvature the negative Hessian, on the member's pattern; empty if it was not asked for
     */
    record Expansion(MemberMap map, double value, double[] gradient, double[] curvature) {}

    /** The likelihood at given values of the hyperparameters. */
    final class Given implements Likelihood {
        private final double[] values;
        private final List<Likelihood> members;

        private Given(double[] values) {
            this.values = values;
            members = eachMember(m -> sources.get(m).given(responseParameters(m)));
        }

        private JointModel.Member member(int m) {
            return maps.get(m).member();
        }

        private double[] responseParameters(int m) {
            return member(m).model().responseParameters(member(m).values(values));
        }

        private double[] latent(int m, double[] x) {
            return member(m).latent(x, values);
        }

        @Override
        public double value(double[] x) {
            return eachMember(m -> members.get(m).value(latent(m, x))).stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
        }

        /** The mean of a loading times a field is not the product of their means. */
        @Override
        public double atMean(double[][] latent, double[][] hyperparameters) {
            return eachMember(m -> members.get(m).value(member(m).meanLatent(latent, hyperparameters))).stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
        }

        @Override
        public double slope(double[] x, double[] gradient) {
            return gather(
                    eachMember(m -> {
                        double[] own = new double[member(m).model().size()];
                        return new Expansion(maps.get(m), members.get(m).slope(latent(m, x), own), own, new double[0]);
                    }),
                    gradient);
        }

        @Override
        public double expand(double[] x, double[] gradient, double[] curvature, boolean concave) {
            List<Expansion> all = expansions(x, concave);
            all.forEach(own -> own.map().addCurvature(own.curvature(), values, curvature));
            return gather(all, gradient);
        }

        /** Expands every member's log likelihood at a joint point. */
        List<Expansion> expansions(double[] x, boolean concave) {
            return eachMember(m -> expansion(m, x, concave));
        }

        private Expansion expansion(int m, double[] x, boolean concave) {
            double[] gradient = new double[member(m).model().size()];
            double[] curvature = new double[maps.get(m).pattern().entries()];
            return new Expansion(
                    maps.get(m),
                    members.get(m).expand(latent(m, x), gradient, curvature, concave),
                    gradient,
                    curvature);
        }

        private double gather(List<Expansion> all, double[] gradient) {
            all.forEach(own -> own.map().member().addTransposed(own.gradient(), values, gradient));
            return all.stream().mapToDouble(Expansion::value).sum();
        }

        @Override
        public double[] skew(double[] x, double[] covariance) {
            List<double[]> all = eachMember(
                    m -> members.get(m).skew(latent(m, x), maps.get(m).covariance(covariance, values)));
            double[] skew = new double[x.length];
            IntStream.range(0, all.size()).forEach(m -> member(m).addTransposed(all.get(m), values, skew));
            return skew;
        }

        /** A family's parameter is differenced over its own member's records alone. */
        @Override
        public double[] parameterGradient(double[] x, double[] covariance, double[] shift) {
            double[] gradient = new double[values.length];
            eachMember(m -> {
                        double[] own = new double[values.length];
                        double[] ownCovariance = maps.get(m).covariance(covariance, values);
                        double[] ofFamily =
                                members.get(m).parameterGradient(latent(m, x), ownCovariance, latent(m, shift));
                        for (int k = 0; k < ofFamily.length; k++) {
                            own[member(m).origins().get(k).position().orElseThrow()] += ofFamily[k];
                        }
                        if (member(m).hasUnknownLoadings()) {
                            addLoadingGradient(m, x, covariance, ownCovariance, shift, own);
                        }
                        return own;
                    })
                    .forEach(own -> Vectors.add(gradient, 1, own));
            return gradient;
        }

        /**
         * With the member's gradient {@code g}, curvature {@code W} and skew {@code s}, the derivative through
         * {@code B} is {@code (g + s/2 - W B shift)ᵀ dB x + gᵀ dB shift - tr(Σ BᵀW dB)}.
         */
        private void addLoadingGradient(
                int m, double[] x, double[] covariance, double[] ownCovariance, double[] shift, double[] gradient) {
            MemberMap map = maps.get(m);
            Expansion at = expansion(m, x, false);
            double[] lever = Vectors.plus(at.gradient(), 0.5, members.get(m).skew(latent(m, x), ownCovariance));
            Vectors.add(lever, -1, map.pattern().multiply(at.curvature(), latent(m, shift)));
            map.addBilinearGradient(lever, x, gradient);
            map.addBilinearGradient(at.gradient(), shift, gradient);
            map.addTraceGradient(at.curvature(), covariance, values, gradient);
        }

        /**
         * Returns about the negative Hessian in the families' parameters. It is in the parameters' unbounded
         * coordinates, and is zero for every other hyperparameter. It is measured with the latent values' mode and
         * covariance held, and then lessened by the share of a member's records that its latent values use up,
         * {@code tr(W Σ) / n}.
         */
        double[][] familyCurvature(double[] x, double[] covariance, List<Hyperparameter> all) {
            double[][] curvature = new double[values.length][values.length];
            List<double[][]> blocks =
                    eachMember(m -> familyCurvature(m, latent(m, x), maps.get(m).covariance(covariance, values), all));
            for (int m = 0; m < blocks.size(); m++) {
                int[] positions = familyPositions(m);
                for (int j = 0; j < positions.length; j++) {
                    for (int k = 0; k < positions.length; k++) {
                        curvature[positions[j]][positions[k]] += (blocks.get(m)[j][k] + blocks.get(m)[k][j]) / 2;
                    }
                }
            }
            return curvature;
        }

        private int[] familyPositions(int m) {
            return member(m).origins().stream()
                    .limit(responseParameters(m).length)
                    .mapToInt(origin -> origin.position().orElseThrow())
                    .toArray();
        }

        private double[][] familyCurvature(int m, double[] z, double[] covariance, List<Hyperparameter> all) {
            List<Range> ranges = Arrays.stream(familyPositions(m))
                    .mapToObj(k -> all.get(k).range())
                    .toList();
            UnaryOperator<double[]> slope = own -> {
                double[] gradient = sources.get(m).given(own).parameterGradient(z, covariance, new double[z.length]);
                Arrays.setAll(gradient, k -> gradient[k] * ranges.get(k).jacobian(own[k]));
                return gradient;
            };
            double[] centre = slope.apply(responseParameters(m));
            SymmetricPattern pattern = maps.get(m).pattern();
            double[] weights = new double[pattern.entries()];
            members.get(m).expand(z, new double[z.length], weights, true);
            double left = Math.max(
                    0,
                    1
                            - pattern.traceOfProduct(weights, covariance)
                                    / Math.max(1, member(m).model().response().y().length));
            return IntStream.range(0, ranges.size())
                    .mapToObj(k -> {
                        double[] moved = responseParameters(m);
                        moved[k] = ranges.get(k).value(ranges.get(k).theta(moved[k]) + STEP);
                        return Vectors.times(left / STEP, Vectors.plus(centre, -1, slope.apply(moved)));
                    })
                    .toArray(double[][]::new);
        }
    }
}
