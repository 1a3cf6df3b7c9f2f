package org.catchgrid.engine.method;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.LatentStructure;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;

/**
 * Models that share no parameter, and what a method needs to fit them. A method gives one posterior for each of the
 * models, and then one for each of the joint models.
 *
 * @param watched gives quantities that depend on all the models, such as an index, for a sampler to run until they are
 *     precise
 * @param starts where the search for each model's best fit begins, in the order of the posteriors; may be empty
 */
public record Job(
        List<LatentModel> models,
        Function<List<Posterior>, List<Trace>> watched,
        Seed seed,
        Workers workers,
        Progress progress,
        List<JointModel> joints,
        List<WarmStart> starts) {
    /** Makes a job that starts from no earlier fit. */
    public Job(
            List<LatentModel> models,
            Function<List<Posterior>, List<Trace>> watched,
            Seed seed,
            Workers workers,
            Progress progress,
            List<JointModel> joints) {
        this(models, watched, seed, workers, progress, joints, List.of());
    }

    /** Makes a job with no joint model. */
    public Job(
            List<LatentModel> models,
            Function<List<Posterior>, List<Trace>> watched,
            Seed seed,
            Workers workers,
            Progress progress) {
        this(models, watched, seed, workers, progress, List.of());
    }

    /** Makes a job that watches only the models' own parameters. */
    public Job(List<LatentModel> models, Seed seed, Workers workers, Progress progress) {
        this(models, posteriors -> List.of(), seed, workers, progress);
    }

    /** Makes a job of joint models alone, which watches only their own parameters. */
    public static Job ofJoints(List<JointModel> joints, Seed seed, Workers workers, Progress progress) {
        return new Job(List.of(), posteriors -> List.of(), seed, workers, progress, joints);
    }

    /** Returns this job, with each model starting from an earlier fit of a similar one. */
    public Job from(List<WarmStart> earlier) {
        return new Job(models, watched, seed, workers, progress, joints, List.copyOf(earlier));
    }

    /** Applies {@code work} to each model in parallel, each with its own seed. */
    <T> List<T> each(BiFunction<Problem, Seed, T> work) {
        List<LatentStructure> all =
                Stream.<LatentStructure>concat(models.stream(), joints.stream()).toList();
        List<Progress> pieces = progress.split(all.size());
        return workers.map(all.size(), m -> {
            pieces.get(m).report("Finding the best fit", 0);
            WarmStart start = m < starts.size() ? starts.get(m) : WarmStart.NONE;
            return work.apply(new Problem(all.get(m), start, pieces.get(m)), seed.child(m));
        });
    }
}
