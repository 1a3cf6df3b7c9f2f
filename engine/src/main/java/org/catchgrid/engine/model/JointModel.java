package org.catchgrid.engine.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Several likelihoods on one latent vector. Each <em>member</em> is an ordinary {@link LatentModel}, whose own latent
 * values are a linear function of the joint ones, {@code z = B(θ) x}. Each of its effects is a sum of stretches of
 * {@code x}, each times a loading. That covers an effect that is shared, one made of common factors, and a scaled copy.
 * Members share only what the {@link JointModelBuilder} is told that they share. Immutable.
 */
public final class JointModel implements LatentStructure {
    /**
     * One addend of a member's effect: {@code scale × θ[parameter] × x[from + i]} at the effect's position {@code i}.
     *
     * @param parameter a position among the joint hyperparameters, or {@link #CONSTANT}
     */
    public record Loading(int from, int parameter, double scale) {
        /** Stands for a parameter that is always 1. */
        public static final int CONSTANT = -1;

        /** Returns the loading that takes a stretch as it is. */
        public static Loading identity(int from) {
            return new Loading(from, CONSTANT, 1);
        }

        /** Returns the multiplier, at given values of the joint hyperparameters. */
        public double value(double[] values) {
            return parameter == CONSTANT ? scale : scale * values[parameter];
        }
    }

    /**
     * How one of a member's hyperparameters follows from the joint ones.
     *
     * @param position of the joint one that it is; empty if it is worked out from several
     */
    public record Origin(OptionalInt position, ToDoubleFunction<double[]> value) {}

    /**
     * A likelihood, and how its unknowns follow from the joint ones. The priors of its own model are not used, except
     * where the joint model took them over.
     *
     * @param loadings for each of its effects
     * @param origins for each of its hyperparameters
     */
    public record Member(LatentModel model, List<List<Loading>> loadings, List<Origin> origins) {
        /** Returns its hyperparameters, given the joint ones. */
        public double[] values(double[] joint) {
            return origins.stream()
                    .mapToDouble(origin -> origin.value().applyAsDouble(joint))
                    .toArray();
        }

        /** Tells whether {@code B} depends on θ. */
        public boolean hasUnknownLoadings() {
            return loadings.stream().flatMap(List::stream).anyMatch(loading -> loading.parameter() != Loading.CONSTANT);
        }

        /** Returns {@code B x}: its latent values, given the joint ones and the joint hyperparameters. */
        public double[] latent(double[] x, double[] joint) {
            double[] own = new double[model.size()];
            eachLoading((loading, offset, size) -> {
                double times = loading.value(joint);
                for (int i = 0; i < size; i++) {
                    own[offset + i] += times * x[loading.from() + i];
                }
            });
            return own;
        }

        /** Returns the mean of {@link #latent} over some draws, which is not its value at their mean. */
        public double[] meanLatent(double[][] x, double[][] joint) {
            double[] mean = new double[model.size()];
            for (int d = 0; d < x.length; d++) {
                Vectors.add(mean, 1.0 / x.length, latent(x[d], joint[d]));
            }
            return mean;
        }

        /** Adds {@code Bᵀ g} to a vector over the joint latent values, which turns its gradient into a joint one. */
        public void addTransposed(double[] g, double[] joint, double[] target) {
            eachLoading((loading, offset, size) -> {
                double times = loading.value(joint);
                for (int i = 0; i < size; i++) {
                    target[loading.from() + i] += times * g[offset + i];
                }
            });
        }

        /** Passes each loading to a reader, with its effect's place in this member's latent vector. */
        public void eachLoading(LoadingReader reader) {
            for (int e = 0; e < loadings.size(); e++) {
                for (Loading loading : loadings.get(e)) {
                    reader.read(loading, model.offset(e), model.offset(e + 1) - model.offset(e));
                }
            }
        }
    }

    /** Is shown the loadings of a member. */
    public interface LoadingReader {
        void read(Loading loading, int offset, int size);
    }

    private final List<Member> members;
    private final List<Block> blocks;
    private final List<LatentModel.Parameter> parameters;

    JointModel(List<Member> members, List<Block> blocks, List<LatentModel.Parameter> parameters) {
        this.members = List.copyOf(members);
        this.blocks = List.copyOf(blocks);
        this.parameters = List.copyOf(parameters);
    }

    /** Returns the name under which a joint model reports something that belongs to one member. */
    public static String labelled(String label, String name) {
        return label.isEmpty() ? name : label + ": " + name;
    }

    public List<Member> members() {
        return members;
    }

    @Override
    public List<Block> blocks() {
        return blocks;
    }

    @Override
    public List<LatentModel.Parameter> parameters() {
        return parameters;
    }

    @Override
    public int size() {
        return blocks.stream().mapToInt(block -> block.term().size()).sum();
    }
}
