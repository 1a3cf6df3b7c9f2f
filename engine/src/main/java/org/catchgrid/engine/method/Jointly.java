package org.catchgrid.engine.method;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.LatentModel;

/**
 * Fits a job's models as the members of one joint model, and gives back each member's posterior, as
 * {@link JointPosterior#members} does. Whatever takes a method, such as cross-validation, can then fit models that
 * share their unknowns.
 *
 * @param joining makes the joint model. Its first members must be the given models, in order; any others are not
 *     returned
 */
public record Jointly(Method method, Function<List<LatentModel>, JointModel> joining) implements Method {
    @Override
    public List<Posterior> fit(Job job) {
        JointModel joint = joining.apply(job.models());
        UnaryOperator<List<Posterior>> members = wholes ->
                new JointPosterior(joint, wholes.get(0)).members(job.models().size());
        return members.apply(method.fit(new Job(
                List.of(),
                wholes -> job.watched().apply(members.apply(wholes)),
                job.seed(),
                job.workers(),
                job.progress(),
                List.of(joint))));
    }
}
