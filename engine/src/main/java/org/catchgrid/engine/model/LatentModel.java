package org.catchgrid.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.engine.sparse.SparseRows;

/**
 * One response with its effects. Immutable.
 *
 * <p>The latent vector {@code x} holds the effects one after the other. The hyperparameters are the distribution's own,
 * and then those of the effects in the order in which they first appear.
 */
public final class LatentModel implements LatentStructure {
    /** A hyperparameter, and the part that it is reported under. */
    public record Parameter(Part part, Hyperparameter hyperparameter) {}

    private static final int RECORDS_A_PIECE = 1 << 14;

    private final Response response;
    private final List<Effect> effects;

    private final Set<String> shared;
    private final int[] offsets;
    private final int responseParameters;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<int[]> parametersOfEffect = new ArrayList<>();

    /** Makes a model with the default priors. Effects come in the order of the response's predictors. */
    public LatentModel(Response response, List<Effect> effects) {
        this(response, effects, parameter -> parameter.hyperparameter().prior());
    }

    /** Makes a model with the priors that a function chooses. */
    public LatentModel(Response response, List<Effect> effects, Function<Parameter, Prior> priors) {
        this(response, effects, priors, Set.of());
    }

    /**
     * Makes a model whose predictors share some hyperparameters.
     *
     * @param shared the names of those. Each is reported under the first part that has it
     */
    public LatentModel(Response response, List<Effect> effects, Function<Parameter, Prior> priors, Set<String> shared) {
        this.shared = Set.copyOf(shared);
        this.response = response;

        responseParameters = response.parameters().size();
        this.effects = List.copyOf(effects);
        offsets = new int[effects.size() + 1];
        response.parameters()
                .forEach(parameter -> register(response.predictors().get(0).part(), parameter));
        for (int e = 0; e < effects.size(); e++) {
            Effect effect = effects.get(e);
            int least = e == 0 ? 0 : predictorOf(effects.get(e - 1));
            if (effect.design().rows() != response.y().length || predictorOf(effect) < least) {
                throw new IllegalArgumentException("Effect " + e + " does not match the response, or is out of order");
            }
            offsets[e + 1] = offsets[e] + effect.term().size();
            parametersOfEffect.add(effect.term().hyperparameters().stream()
                    .mapToInt(parameter -> register(effect.part(), parameter))
                    .toArray());
        }
        parameters.replaceAll(p -> new Parameter(p.part(), p.hyperparameter().withPrior(priors.apply(p))));
    }

    private int register(Part part, Hyperparameter parameter) {
        for (int i = 0; i < parameters.size(); i++) {
            if ((parameters.get(i).part() == part || shared.contains(parameter.name()))
                    && parameters.get(i).hyperparameter().name().equals(parameter.name())) {
                return i;
            }
        }
        parameters.add(new Parameter(part, parameter));
        return parameters.size() - 1;
    }

    private int predictorOf(Effect effect) {
        return response.predictors().stream().map(Predictor::part).toList().indexOf(effect.part());
    }

    /** Returns the model of some of the catches, with the same unknowns and priors. */
    public LatentModel select(IntPredicate record) {
        int[] rows = IntStream.range(0, response.y().length)
                .filter(row -> record.test(response.records()[row]))
                .toArray();
        Iterator<Parameter> same = parameters.iterator();
        return new LatentModel(
                response.select(rows),
                effects.stream()
                        .map(effect -> new Effect(
                                effect.part(), effect.term(), effect.design().select(rows)))
                        .toList(),
                parameter -> same.next().hyperparameter().prior(),
                shared);
    }

    public Response response() {
        return response;
    }

    public List<Effect> effects() {
        return effects;
    }

    @Override
    public List<Block> blocks() {
        return IntStream.range(0, effects.size())
                .mapToObj(
                        e -> new Block(effects.get(e).part(), "", effects.get(e).term(), offsets[e], parametersOf(e)))
                .toList();
    }

    @Override
    public int size() {
        return offsets[effects.size()];
    }

    /** Returns where an effect starts in the latent vector. */
    public int offset(int effect) {
        return offsets[effect];
    }

    @Override
    public List<Parameter> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    /** Returns the positions, among {@link #parameters()}, of an effect's hyperparameters. */
    public int[] parametersOf(int effect) {
        return parametersOfEffect.get(effect).clone();
    }

    /** Picks the distribution's own parameters out of the values of all hyperparameters. */
    public double[] responseParameters(double[] values) {
        return Arrays.copyOf(values, responseParameters);
    }

    /**
     * Returns {@code A}. With {@code k} predictors, row {@code k × record + j} gives a record's predictor {@code j}.
     */
    public SparseRows design() {
        return design(0, response.y().length);
    }

    /** Passes {@code A} to a reader piece by piece, each with the number of its first record. */
    public void eachPieceOfDesign(ObjIntConsumer<SparseRows> reader) {
        int records = response.y().length;
        for (int from = 0; from < records; from += RECORDS_A_PIECE) {
            reader.accept(design(from, Math.min(records, from + RECORDS_A_PIECE)), from);
        }
    }

    /** Returns the rows of {@code A} for the records in {@code [from, to)}, so that it need not be held whole. */
    public SparseRows design(int from, int to) {
        int predictors = response.predictors().size();
        if (predictors == 1) {
            return SparseRows.beside(effects.stream().map(Effect::design).toList(), from, to);
        }
        int[] predictorOf = effects.stream().mapToInt(this::predictorOf).toArray();
        SparseRows.Builder builder = new SparseRows.Builder((to - from) * predictors, size());
        for (int record = from; record < to; record++) {
            for (int predictor = 0; predictor < predictors; predictor++) {
                for (int e = 0; e < effects.size(); e++) {
                    if (predictorOf[e] == predictor) {
                        builder.addRow(effects.get(e).design(), record, offsets[e]);
                    }
                }
                builder.endRow();
            }
        }
        return builder.build();
    }
}
