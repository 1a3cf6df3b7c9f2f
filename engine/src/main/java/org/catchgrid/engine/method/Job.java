package org.catchgrid.engine.method;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;

/**
 * Models that share no parameter, and what a method needs to fit them.
 *
 * @param watched gives quantities that depend on all the models, such as an index, for a sampler to run until they are
 *     precise
 */
public record Job(
        List<LatentModel> models,
        Function<List<Posterior>, List<Trace>> watched,
        Seed seed,
        Workers workers,
        Progress progress) {
    /** Makes a job that watches only the models' own parameters. */
    public Job(List<LatentModel> models, Seed seed, Workers workers, Progress progress) {
        this(models, posteriors -> List.of(), seed, workers, progress);
    }

    /** Applies {@code work} to each model in parallel, each with its own seed. */
    <T> List<T> each(BiFunction<Problem, Seed, T> work) {
        List<Progress> pieces = progress.split(models.size());
        return workers.map(models.size(), m -> {
            pieces.get(m).report("Finding the best fit", 0);
            return work.apply(new Problem(models.get(m), pieces.get(m)), seed.child(m));
        });
    }
}
