package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.LatentStructure;

/**
 * A coefficient or hyperparameter, and where its draws are.
 *
 * @param latent whether {@code position} is in the latent vector, rather than among the hyperparameters
 */
record ReportedParameter(Part part, String name, boolean latent, int position) {
    /** Lists a model's coefficients, and then its hyperparameters. */
    static List<ReportedParameter> of(LatentStructure model) {
        List<ReportedParameter> all = new ArrayList<>();
        for (LatentStructure.Block block : model.blocks()) {
            List<String> names = block.term().coefficients();
            for (int j = 0; j < names.size(); j++) {
                all.add(new ReportedParameter(
                        block.part(), JointModel.labelled(block.label(), names.get(j)), true, block.offset() + j));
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
