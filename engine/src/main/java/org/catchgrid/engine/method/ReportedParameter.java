package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;

/**
 * A coefficient or hyperparameter, and where its draws are.
 *
 * @param latent whether {@code position} is in the latent vector, rather than among the hyperparameters
 */
record ReportedParameter(Part part, String name, boolean latent, int position) {
    /** Lists a model's coefficients, and then its hyperparameters. */
    static List<ReportedParameter> of(LatentModel model) {
        List<ReportedParameter> all = new ArrayList<>();
        for (int e = 0; e < model.effects().size(); e++) {
            Effect effect = model.effects().get(e);
            List<String> names = effect.term().coefficients();
            for (int j = 0; j < names.size(); j++) {
                all.add(new ReportedParameter(effect.part(), names.get(j), true, model.offset(e) + j));
            }
        }
        for (int k = 0; k < model.parameters().size(); k++) {
            LatentModel.Parameter parameter = model.parameters().get(k);
            all.add(new ReportedParameter(
                    parameter.part(), parameter.hyperparameter().name(), false, k));
        }
        return all;
    }

    Trace trace(double[][] latentDraws, double[][] hyperparameterDraws) {
        return new Trace(
                part.label() + " " + name,
                Arrays.stream(latent ? latentDraws : hyperparameterDraws)
                        .mapToDouble(draw -> draw[position])
                        .toArray());
    }
}
