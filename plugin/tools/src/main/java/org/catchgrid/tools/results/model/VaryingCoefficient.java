package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.base.input.Names;

/**
 * The coefficient of a covariate at each time step, or in each group that has records.
 *
 * @param across names the time step or the grouping
 * @param draws for each time step or group. They include the covariate's fixed coefficient, if the formula has one
 */
public record VaryingCoefficient(Part part, String across, String covariate, boolean inTime, List<double[]> draws) {
    /** Lists those of all a model's parts. */
    public static List<VaryingCoefficient> of(CatchModel model, Fit fit) {
        List<VaryingCoefficient> found = new ArrayList<>();
        for (int m = 0; m < fit.ownModels(); m++) {
            LatentModel latentModel = model.models().get(m);
            double[][] latent = fit.posteriors().get(m).latent();
            List<PlacedTerms.Placed> terms = model.placed(m).all();
            for (int e = 0; e < terms.size(); e++) {
                Part part = terms.get(e).effect().part();
                int offset = latentModel.offset(e);
                for (ModelTerm.Coefficient own : terms.get(e).term().coefficients()) {
                    int fixed = fixedColumn(latentModel, part, own.covariate());
                    List<double[]> draws = Arrays.stream(own.columns())
                            .mapToObj(column -> Arrays.stream(latent)
                                    .mapToDouble(draw -> draw[offset + column] + (fixed < 0 ? 0 : draw[fixed]))
                                    .toArray())
                            .toList();
                    found.add(new VaryingCoefficient(part, own.across(), own.covariate(), own.inTime(), draws));
                }
            }
        }
        return found;
    }

    /** Returns where a fixed coefficient is in the latent vector, or -1. */
    private static int fixedColumn(LatentModel model, Part part, String name) {
        for (int e = 0; e < model.effects().size(); e++) {
            Effect effect = model.effects().get(e);
            int column = effect.term().coefficients().stream()
                    .map(Names::fold)
                    .toList()
                    .indexOf(Names.fold(name));
            if (effect.part() == part && column >= 0) {
                return model.offset(e) + column;
            }
        }
        return -1;
    }
}
