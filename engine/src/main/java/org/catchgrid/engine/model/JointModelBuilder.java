package org.catchgrid.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.term.Term;

/**
 * States what the members of a {@link JointModel} have in common. Whatever is not stated stays each member's own, under
 * its label. State a tie before anything that uses the tied parameter. One thread owns it.
 */
public final class JointModelBuilder {
    private final List<String> labels;
    private final List<LatentModel> models;
    private final List<LatentStructure.Block> blocks = new ArrayList<>();
    private final List<LatentModel.Parameter> parameters = new ArrayList<>();
    private final Map<MemberEffect, List<JointModel.Loading>> loadings = new HashMap<>();
    private final Map<MemberParameter, JointModel.Origin> origins = new HashMap<>();
    private int size;

    /** Takes the members, each with a label for what is its own. A label may be empty. */
    public JointModelBuilder(List<String> labels, List<LatentModel> models) {
        if (labels.size() != models.size() || models.isEmpty()) {
            throw new IllegalArgumentException("A joint model needs members, and one label for each");
        }
        this.labels = List.copyOf(labels);
        this.models = List.copyOf(models);
    }

    public LatentModel model(int member) {
        return models.get(member);
    }

    public String label(int member) {
        return labels.get(member);
    }

    public Effect effect(MemberEffect of) {
        return model(of.member()).effects().get(of.effect());
    }

    /** Returns one of the hyperparameters of an effect's term. */
    public MemberParameter parameterOf(MemberEffect of, int which) {
        return new MemberParameter(of.member(), model(of.member()).parametersOf(of.effect())[which]);
    }

    /** Returns a hyperparameter as its member declares it, with the prior that it has there. */
    public LatentModel.Parameter declared(MemberParameter of) {
        return model(of.member()).parameters().get(of.parameter());
    }

    /** Adds a joint hyperparameter that no member has, such as a loading, and returns its position. */
    public int addParameter(Part part, Hyperparameter parameter) {
        parameters.add(new LatentModel.Parameter(part, parameter));
        return parameters.size() - 1;
    }

    /**
     * Adds a block of joint latent values, and returns where it starts.
     *
     * @param positions of the term's hyperparameters among the joint ones
     */
    public int addBlock(Part part, String label, Term term, int[] positions) {
        blocks.add(new LatentStructure.Block(part, label, term, size, positions));
        size += term.size();
        return size - term.size();
    }

    /** Makes some members' hyperparameters one, with the first's name and prior, and returns its position. */
    public int tie(List<MemberParameter> same) {
        LatentModel.Parameter first = declared(same.get(0));
        int position = origins.containsKey(same.get(0))
                ? position(same.get(0))
                : addParameter(first.part(), first.hyperparameter());
        for (MemberParameter each : same) {
            origins.putIfAbsent(each, at(position));
            if (position(each) != position) {
                throw new IllegalArgumentException(first.hyperparameter().name() + " was used before it was tied");
            }
        }
        return position;
    }

    /** Ties one of the hyperparameters of some effects' terms, and returns its position. */
    public int tie(List<MemberEffect> effects, int which) {
        return tie(effects.stream().map(effect -> parameterOf(effect, which)).toList());
    }

    /** Makes a hyperparameter of a member's term a function of the joint ones, and so no unknown of its own. */
    public void derive(MemberParameter of, ToDoubleFunction<double[]> value) {
        if (origins.putIfAbsent(of, new JointModel.Origin(OptionalInt.empty(), value)) != null) {
            throw new IllegalArgumentException(declared(of).hyperparameter().name() + " is already in use");
        }
    }

    /**
     * Returns the joint position of a member's hyperparameter. If nothing was stated of it, it becomes the member's
     * own.
     */
    public int position(MemberParameter of) {
        LatentModel.Parameter own = declared(of);
        return origins.computeIfAbsent(
                        of,
                        key -> at(addParameter(
                                own.part(),
                                own.hyperparameter()
                                        .named(JointModel.labelled(
                                                label(of.member()),
                                                own.hyperparameter().name())))))
                .position()
                .orElseThrow(() -> new IllegalArgumentException(
                        own.hyperparameter().name() + " is derived, and another term needs it"));
    }

    private static JointModel.Origin at(int position) {
        return new JointModel.Origin(OptionalInt.of(position), values -> values[position]);
    }

    /** Makes some effects one block with the first's prior, and ties their hyperparameters. */
    public void share(List<MemberEffect> same) {
        Effect first = alike(same);
        int[] positions = IntStream.range(0, first.term().hyperparameters().size())
                .map(which -> tie(same, which))
                .toArray();
        int from = addBlock(first.part(), "", first.term(), positions);
        same.forEach(each -> express(each, List.of(JointModel.Loading.identity(from))));
    }

    /**
     * Returns the first of some effects, once it is sure that their terms have one size and as many hyperparameters.
     */
    public Effect alike(List<MemberEffect> effects) {
        Effect first = effect(effects.get(0));
        if (effects.stream()
                .map(each -> effect(each).term())
                .anyMatch(term -> term.size() != first.term().size()
                        || term.hyperparameters().size()
                                != first.term().hyperparameters().size())) {
            throw new IllegalArgumentException("The effects that are joined must have terms of one kind and size");
        }
        return first;
    }

    /** Makes an effect a sum of stretches of the joint latent vector, in place of latent values of its own. */
    public void express(MemberEffect effect, List<JointModel.Loading> sum) {
        if (sum.stream()
                        .anyMatch(loading ->
                                loading.from() + effect(effect).term().size() > size)
                || loadings.putIfAbsent(effect, List.copyOf(sum)) != null) {
            throw new IllegalArgumentException(effect + " is already in use, or runs past the latent vector");
        }
    }

    /** Returns what an effect is made of. If nothing was stated of it, it gets a block of its own. */
    public List<JointModel.Loading> loadings(MemberEffect of) {
        return loadings.computeIfAbsent(of, key -> {
            Effect own = effect(of);
            int[] positions = IntStream.range(0, own.term().hyperparameters().size())
                    .map(which -> position(parameterOf(of, which)))
                    .toArray();
            return List.of(
                    JointModel.Loading.identity(addBlock(own.part(), label(of.member()), own.term(), positions)));
        });
    }

    public JointModel build() {
        List<JointModel.Member> members = new ArrayList<>();
        for (int m = 0; m < models.size(); m++) {
            List<JointModel.Origin> own = new ArrayList<>();
            for (int k = 0; k < model(m).parameters().size(); k++) {
                MemberParameter parameter = new MemberParameter(m, k);
                own.add(origins.containsKey(parameter) ? origins.get(parameter) : at(position(parameter)));
            }
            List<List<JointModel.Loading>> sums = new ArrayList<>();
            for (int e = 0; e < model(m).effects().size(); e++) {
                sums.add(loadings(new MemberEffect(m, e)));
            }
            members.add(new JointModel.Member(model(m), List.copyOf(sums), List.copyOf(own)));
        }
        return new JointModel(members, blocks, parameters);
    }
}
