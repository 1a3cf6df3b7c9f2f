package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.model.LatentStructure;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Where an earlier fit ended, for the fit of a similar model to start from: the same model of fewer records, say, or on
 * another mesh. It changes how soon the best fit is found, and not what that is. Hyperparameters are matched by their
 * part and name. The latent values are used only if both models lay them out alike. Immutable.
 */
public final class WarmStart {
    /** Knows nothing, so that a search begins at each hyperparameter's own starting value. */
    public static final WarmStart NONE = new WarmStart(List.of(), new double[0], List.of(), new double[0]);

    private final List<String> names;
    private final double[] values;
    private final List<Integer> layout;
    private final double[] latent;

    private WarmStart(List<String> names, double[] values, List<Integer> layout, double[] latent) {
        this.names = names;
        this.values = values;
        this.layout = layout;
        this.latent = latent;
    }

    /** Starts from the centre of a model's posterior. */
    public static WarmStart of(LatentStructure model, Posterior posterior) {
        double[] medians = IntStream.range(0, model.parameters().size())
                .mapToDouble(k -> Arrays.stream(posterior.hyperparameters())
                        .mapToDouble(draw -> draw[k])
                        .sorted()
                        .toArray()[posterior.draws() / 2])
                .toArray();
        return new WarmStart(names(model), medians, layout(model), Vectors.mean(posterior.latent()));
    }

    private static List<String> names(LatentStructure model) {
        return model.parameters().stream()
                .map(p -> p.part().label() + " " + p.hyperparameter().name())
                .toList();
    }

    /** The size of each block, and the extent of each of its constraints, which a start must meet. */
    private static List<Integer> layout(LatentStructure model) {
        return model.blocks().stream()
                .flatMapToInt(block -> IntStream.concat(
                        IntStream.of(block.term().size()),
                        block.term().constraints().stream().mapToInt(sum -> Arrays.hashCode(sum.members()))))
                .boxed()
                .toList();
    }

    /** Returns the unbounded coordinates at which to start. */
    double[] theta(Problem problem) {
        List<String> own = names(problem.model());
        return IntStream.range(0, own.size())
                .mapToDouble(k -> {
                    Hyperparameter parameter = problem.hyperparameters().get(k);
                    int known = names.indexOf(own.get(k));
                    boolean usable = known >= 0 && parameter.range().holds(values[known]);
                    return parameter.range().theta(usable ? values[known] : parameter.start());
                })
                .toArray();
    }

    /** Returns the latent values at which to start. Do not change them. */
    double[] latent(Problem problem) {
        return layout.equals(layout(problem.model())) ? latent : problem.prior().mean();
    }
}
